package canvas

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/jpeg"

	"github.com/disintegration/imaging"
	"golang.org/x/image/draw"
)

// Picture is a raster image at its size on paper.
type Picture struct {
	Size Point

	name    string // by its content
	pixels  image.Point
	isPhoto bool
	stream  []byte // a JPEG if isPhoto, else the compressed rows of a PNG
}

// The resolution of a picture on paper, in pixels a millimetre.
const (
	finest   = 300 / 25.4
	coarsest = 50 / 25.4
)

// NewPicture fits a PNG or JPEG into a size. It redraws the image in plain RGB on
// white, since PDF/A and its one colour profile allow neither CMYK nor transparency here.
func NewPicture(data []byte, most Point) (*Picture, error) {
	source, err := decodeUpright(data)
	if err != nil {
		return nil, fmt.Errorf("ein Bild lässt sich nicht lesen: %w", err)
	}
	pixels := P(float64(source.Bounds().Dx()), float64(source.Bounds().Dy()))
	scale := min(most.X/pixels.X, most.Y/pixels.Y, 1/coarsest)
	if kept := pixels.Times(scale * finest); kept.X < pixels.X {
		source = imaging.Resize(source, max(1, int(kept.X)), max(1, int(kept.Y)), imaging.Linear)
	}
	flat := image.NewRGBA(image.Rectangle{Max: source.Bounds().Size()})
	draw.Draw(flat, flat.Bounds(), image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Bounds(), source, source.Bounds().Min, draw.Over)
	p := &Picture{Size: pixels.Times(scale), pixels: flat.Bounds().Size(), isPhoto: isJPEG(data)}
	if p.isPhoto {
		var encoded bytes.Buffer
		err = jpeg.Encode(&encoded, flat, &jpeg.Options{Quality: 90})
		p.stream = encoded.Bytes()
	} else {
		rgb := make([]byte, 0, len(flat.Pix)/4*3+p.pixels.Y)
		for i := 0; i < len(flat.Pix); i += 4 {
			if i%flat.Stride == 0 {
				rgb = append(rgb, 0) // PNG's mark of a row without a filter
			}
			rgb = append(rgb, flat.Pix[i:i+3]...)
		}
		p.stream = compress(rgb)
	}
	p.name = fmt.Sprintf("P%.8x%d", sha256.Sum256(p.stream), p.pixels.X)
	return p, err
}

func (p *Picture) object() string {
	filter := fmt.Sprintf("FlateDecode/DecodeParms<</Predictor 10/Colors 3/Columns %d>>", p.pixels.X)
	if p.isPhoto {
		filter = "DCTDecode"
	}
	return fmt.Sprintf("<</Type/XObject/Subtype/Image/Width %d/Height %d/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/%s/Length %d>>\nstream\n%s\nendstream",
		p.pixels.X, p.pixels.Y, filter, len(p.stream), p.stream)
}

// file gives the very pixels of the PDF as a JPEG or PNG, so that a preview cannot differ from it.
func (p *Picture) file() []byte {
	if p.isPhoto {
		return p.stream
	}
	const bitsPerSample, trueColour = 8, 2
	header := binary.BigEndian.AppendUint32(nil, uint32(p.pixels.X))
	header = binary.BigEndian.AppendUint32(header, uint32(p.pixels.Y))
	header = append(header, bitsPerSample, trueColour, 0, 0, 0)
	png := appendChunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", header)
	png = appendChunk(png, "IDAT", p.stream)
	return appendChunk(png, "IEND", nil)
}

func appendChunk(png []byte, kind string, data []byte) []byte {
	png = binary.BigEndian.AppendUint32(png, uint32(len(data)))
	start := len(png)
	png = append(append(png, kind...), data...)
	return binary.BigEndian.AppendUint32(png, crc32.ChecksumIEEE(png[start:]))
}
