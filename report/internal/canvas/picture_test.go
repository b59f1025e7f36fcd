package canvas

import (
	"bytes"
	"image"
	"os"
	"testing"
)

// Both files store a wide image with the note to turn it by a quarter.
func TestATurnedPictureIsUprightInPDFAndPreview(t *testing.T) {
	for _, name := range []string{"exif.png", "xmp-before-exif.jpg"} {
		data, err := os.ReadFile("testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
		picture, err := NewPicture(data, P(100, 100))
		if err != nil {
			t.Fatal(err)
		}
		preview := picture.file()
		shown, _, err := image.Decode(bytes.NewReader(preview))
		if err != nil {
			t.Fatal(err)
		}
		if picture.pixels != image.Pt(400, 600) || shown.Bounds().Size() != picture.pixels {
			t.Errorf("%s: %v in the PDF, %v in the preview", name, picture.pixels, shown.Bounds())
		}
		if orientation(data) != 6 || orientation(preview) != 0 {
			t.Errorf("%s: a browser would turn the preview again", name)
		}
	}
}
