package canvas

import (
	"bytes"
	"image"

	"github.com/bep/imagemeta"
	"github.com/disintegration/imaging"
)

// turns sets an image upright, by the value of Exif's tag Orientation.
var turns = map[uint16]func(image.Image) *image.NRGBA{
	2: imaging.FlipH, 3: imaging.Rotate180, 4: imaging.FlipV, 5: imaging.Transpose,
	6: imaging.Rotate270, 7: imaging.Transverse, 8: imaging.Rotate90,
}

// decodeUpright applies the turn that a camera stores as a note, in a PNG as in a JPEG.
func decodeUpright(data []byte) (image.Image, error) {
	stored, err := imaging.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if turn := turns[orientation(data)]; turn != nil {
		return turn(stored), nil
	}
	return stored, nil
}

func isJPEG(data []byte) bool { return bytes.HasPrefix(data, []byte{0xFF, 0xD8}) }

// orientation is 0 if the file has no such note, or a damaged one.
func orientation(data []byte) (value uint16) {
	format := imagemeta.PNG
	if isJPEG(data) {
		format = imagemeta.JPEG
	}
	_, _ = imagemeta.Decode(imagemeta.Options{
		R: bytes.NewReader(data), ImageFormat: format, Sources: imagemeta.EXIF,
		ShouldHandleTag: func(tag imagemeta.TagInfo) bool { return tag.Namespace == "IFD0" && tag.Tag == "Orientation" },
		HandleTag: func(tag imagemeta.TagInfo) error {
			value, _ = tag.Value.(uint16)
			return nil
		},
	})
	return value
}
