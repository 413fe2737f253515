package dev.rapidity.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The formats of a still picture. In SVG and PDF all but a map's colours are shapes, the text too. */
enum Still {
    /** Without the temporary file that ImageIO would use. */
    PNG {
        @Override
        void write(Drawing drawing, OutputStream out) throws IOException {
            encode(drawing.image(), out);
        }
    },
    SVG {
        @Override
        void write(Drawing drawing, OutputStream out) throws IOException {
            try {
                SVGGeneratorContext context =
                        SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .newDocument());
                context.setPrecision(2);
                context.setImageHandler(new ImageHandlerBase64Encoder() {
                    @Override
                    public void encodeImage(RenderedImage image, OutputStream bytes) {
                        try {
                            encode(image, bytes);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }
                });
                SVGGraphics2D pen = new SVGGraphics2D(context, true);
                pen.setSVGCanvasSize(new Dimension(drawing.width(), drawing.height()));
                drawing.paint(pen);
                Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                pen.stream(text, false);
                text.flush();
            } catch (ParserConfigurationException e) {
                throw new IllegalStateException(e);
            }
        }
    },
    PDF {
        @Override
        void write(Drawing drawing, OutputStream out) throws IOException {
            try (PDDocument document = new PDDocument()) {
                PDPage page = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
                document.addPage(page);
                PdfBoxGraphics2D pen = new PdfBoxGraphics2D(document, drawing.width(), drawing.height());
                drawing.paint(pen);
                pen.dispose();
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawForm(pen.getXFormObject());
                }
                document.save(out);
            }
        }
    };

    abstract void write(Drawing drawing, OutputStream out) throws IOException;

    static Optional<Still> of(String file) {
        return Stream.of(values())
                .filter(format -> file.toUpperCase(Locale.ROOT).endsWith("." + format))
                .findAny();
    }

    private static void encode(RenderedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
