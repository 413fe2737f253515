"""Reads an export with other people's readers and prints a line a point: time, i, j, k and the twelve columns.

Usage: read_back.py INDEX.pvd|INDEX.xdmf
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkIOXML import vtkXMLStructuredGridReader

FIELDS = ["volume", "rho", "v", "p", "B"]


def by_vtk(index):
    for entry in ElementTree.parse(index).iter("DataSet"):
        reader = vtkXMLStructuredGridReader()
        reader.SetFileName(str(index.parent / entry.get("file")))
        reader.Update()
        (time,) = reader.GetOutputInformation(0).Get(vtkStreamingDemandDrivenPipeline.TIME_STEPS())
        assert time == float(entry.get("timestep"))
        grid = reader.GetOutput()
        arrays = [grid.GetPoints().GetData()] + [grid.GetPointData().GetArray(name) for name in FIELDS]
        yield time, grid.GetDimensions()[::-1], [vtk_to_numpy(array) for array in arrays]


def shape_of(element):
    return tuple(int(size) for size in element.get("Dimensions").split())


def by_h5py(index):
    for grid in ElementTree.parse(index).iterfind("Domain/Grid/Grid"):
        time = float(grid.find("Time").get("Value"))
        arrays = []
        for parent in ["Geometry"] + [f"Attribute[@Name='{name}']" for name in FIELDS]:
            item = grid.find(parent + "/DataItem")
            name, dataset = item.text.split(":")
            with h5py.File(index.parent / name, "r") as file:
                assert file.attrs["time"] == time and file[dataset].shape == shape_of(item)
                arrays.append(file[dataset][...])
        yield time, shape_of(grid.find("Topology")), arrays


path = Path(sys.argv[1])
for time, shape, arrays in by_vtk(path) if path.suffix == ".pvd" else by_h5py(path):
    rows = numpy.hstack([array.reshape(numpy.prod(shape), -1) for array in arrays])
    for (k, j, i), row in zip(numpy.ndindex(*shape), rows):
        print(*(repr(float(cell)) for cell in [time, i, j, k, *row]), sep=",")
