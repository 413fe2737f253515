"""Reads an export with other people's readers and prints a line a point: time, i, j, k and the twelve columns.

Usage: read_back.py INDEX.pvd|INDEX.xdmf
"""

import sys
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkStructuredGrid
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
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
        check_extent(grid)
        shape = grid.GetDimensions()[::-1]
        inner = tuple(slice(1, -1) if size > 1 else slice(None) for size in shape)
        own = [vtk_to_numpy(array).reshape(*shape, -1)[inner] for array in arrays]
        assert numpy.isclose(own[1].sum(), vtk_to_numpy(arrays[1]).sum()), "the points on the faces have no volume"
        yield time, own[0].shape[:3], own


def check_extent(grid):
    """The cells fill the box: 3 long, 1 wide and 2.9 high, as far as it has those axes."""
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(grid)
    sizes.Update()
    axes = sum(size > 1 for size in grid.GetDimensions())
    total = vtk_to_numpy(sizes.GetOutput().GetCellData().GetArray(["Length", "Area", "Volume"][axes - 1])).sum()
    assert numpy.isclose(total, [3, 3, 8.7][axes - 1], rtol=0.005), total


def shape_of(element):
    return tuple(int(size) for size in element.get("Dimensions").split())


def corners_of(topology):
    """Their counts along x, y and z."""
    if topology.get("TopologyType") == "Polyline":
        cells = int(topology.get("NumberOfElements"))
        ends = [int(end) for end in topology.find("DataItem").text.split()]
        assert ends[::2] == list(range(cells)) and ends[1::2] == list(range(1, cells + 1))
        return cells + 1, 1, 1
    shape = shape_of(topology)
    assert topology.get("TopologyType") == f"{len(shape)}DSMesh"
    assert min(shape) > 1, "ParaView's older reader would find no values"
    return (*shape[::-1], 1)[:3]


def by_h5py(index):
    for grid in ElementTree.parse(index).iterfind("Domain/Grid/Grid"):
        time = float(grid.find("Time").get("Value"))
        arrays = []
        for parent in ["Geometry"] + [f"Attribute[@Name='{name}']" for name in FIELDS]:
            item = grid.find(parent + "/DataItem")
            name, dataset = item.text.split(":")
            with h5py.File(index.parent / name, "r") as file:
                assert file.attrs["time"] == time and file[dataset][...].squeeze().shape == shape_of(item)
                arrays.append(file[dataset][...])
                points = file["points"][...]
        corners = vtkStructuredGrid()
        corners.SetDimensions(corners_of(grid.find("Topology")))
        corners.SetPoints(vtkPoints())
        corners.GetPoints().SetData(numpy_to_vtk(arrays[0].reshape(-1, 3), deep=True))
        check_extent(corners)
        assert corners.GetNumberOfCells() == arrays[1].size
        yield time, points.shape[:3], [points] + arrays[1:]


path = Path(sys.argv[1])
for time, shape, arrays in by_vtk(path) if path.suffix == ".pvd" else by_h5py(path):
    rows = numpy.hstack([array.reshape(numpy.prod(shape), -1) for array in arrays])
    for (k, j, i), row in zip(numpy.ndindex(*shape), rows):
        print(*(repr(float(cell)) for cell in [time, i, j, k, *row]), sep=",")
