package canvas

import (
	"bytes"
	"fmt"
	"image"
	"image/png"

	"codeberg.org/go-pdf/fpdf"
	"github.com/disintegration/imaging"
	"golang.org/x/image/draw"
)

// Picture is a raster image on a page.
type Picture struct {
	At, Size Point
	png      []byte
}

// longestSide is enough pixels for a logo in print.
const longestSide = 1000

// NewPicture fits a PNG or JPEG into a size. It redraws the image in plain RGB on
// white, since PDF/A and fpdf between them refuse CMYK, interlacing and 16 bits.
func NewPicture(data []byte, most Point) (*Picture, error) {
	source, err := imaging.Decode(bytes.NewReader(data), imaging.AutoOrientation(true)) // cameras store a turn as a note
	if err != nil {
		return nil, fmt.Errorf("das Logo lässt sich nicht lesen: %w", err)
	}
	pixels := P(float64(source.Bounds().Dx()), float64(source.Bounds().Dy()))
	kept := pixels.Times(min(1, longestSide/max(pixels.X, pixels.Y)))
	flat := image.NewRGBA(image.Rect(0, 0, max(1, int(kept.X)), max(1, int(kept.Y))))
	draw.Draw(flat, flat.Bounds(), image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(flat, flat.Bounds(), source, source.Bounds(), draw.Over, nil)
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, flat); err != nil {
		return nil, err
	}
	return &Picture{Size: pixels.Times(min(most.X/pixels.X, most.Y/pixels.Y)), png: encoded.Bytes()}, nil
}

func (p *Picture) draw(pdf *fpdf.Fpdf) {
	options := fpdf.ImageOptions{ImageType: "PNG"}
	pdf.RegisterImageOptionsReader("logo", options, bytes.NewReader(p.png))
	pdf.ImageOptions("logo", p.At.X, p.At.Y, p.Size.X, p.Size.Y, false, options, 0, "")
}
