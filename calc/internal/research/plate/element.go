package plate

import "math"

// The integrals over [0, 1] of products of the three quadratic shape functions and their slopes.
// They are what 3 × 3 Gauss points give, which is exact for a rectangle.
var (
	valueValue = [3][3]float64{{4.0 / 30, 2.0 / 30, -1.0 / 30}, {2.0 / 30, 16.0 / 30, 2.0 / 30}, {-1.0 / 30, 2.0 / 30, 4.0 / 30}}
	slopeSlope = [3][3]float64{{7.0 / 3, -8.0 / 3, 1.0 / 3}, {-8.0 / 3, 16.0 / 3, -8.0 / 3}, {1.0 / 3, -8.0 / 3, 7.0 / 3}}
	slopeValue = [3][3]float64{{-0.5, -2.0 / 3, 1.0 / 6}, {2.0 / 3, 0, -2.0 / 3}, {-1.0 / 6, 2.0 / 3, 0.5}}
)

func shape(t float64) (values, slopes [3]float64) {
	return [3]float64{(1 - t) * (1 - 2*t), 4 * t * (1 - t), t * (2*t - 1)}, [3]float64{4*t - 3, 4 - 8*t, 4*t - 1}
}

// element is a stiffness matrix: u and v of each node in turn.
type element [18][18]float64

// middle is the first unknown of the middle node.
const middle = 8

func newElement(e Elastic, width, height float64) (k element) {
	d11, d22, d12 := e.stiffness()
	for a := range 9 {
		for b := range 9 {
			ax, ay, bx, by := a/3, a%3, b/3, b%3
			along := slopeSlope[ax][bx] * valueValue[ay][by] * height / width
			across := valueValue[ax][bx] * slopeSlope[ay][by] * width / height
			mixed := d12*slopeValue[ax][bx]*slopeValue[by][ay] + e.Shear*slopeValue[bx][ax]*slopeValue[ay][by]
			k[2*a][2*b], k[2*a+1][2*b+1] = d11*along+e.Shear*across, d22*across+e.Shear*along
			k[2*a][2*b+1], k[2*b+1][2*a] = mixed, mixed
		}
	}
	return k
}

// condensed is an entry without the middle node, which carries no load and whose u and v are not coupled.
func (k *element) condensed(a, b int) float64 {
	return k[a][b] - k[a][middle]*k[middle][b]/k[middle][middle] - k[a][middle+1]*k[middle+1][b]/k[middle+1][middle+1]
}

// force is one of the nodal forces that hold the element in a deformed shape.
func (k *element) force(a int, u *[18]float64) (sum float64) {
	for b, entry := range k[a] {
		sum += entry * u[b]
	}
	return sum
}

// spread integrates a load over the part of an edge between from and to, and gives its shares at the three nodes.
func spread(start, end, from, to float64, load func(at float64) float64) (shares [3]float64) {
	from, to = max(from, start), min(to, end)
	if from >= to {
		return shares
	}
	for i, weight := range [3]float64{5.0 / 18, 8.0 / 18, 5.0 / 18} {
		at := from + (to-from)*(1+float64(i-1)*math.Sqrt(0.6))/2
		values, _ := shape((at - start) / (end - start))
		for n, value := range values {
			shares[n] += weight * (to - from) * value * load(at)
		}
	}
	return shares
}
