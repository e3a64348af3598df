//! Plane geometry on rings of points. A ring is anticlockwise round concrete, clockwise round a hole.

pub type Point = [f64; 2];
pub type Ring = Vec<Point>;

pub fn dot(a: Point, b: Point) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub fn between(from: Point, to: Point) -> Point {
    [to[0] - from[0], to[1] - from[1]]
}

pub fn distance(a: Point, b: Point) -> f64 {
    dot(between(a, b), between(a, b)).sqrt()
}

pub fn along(from: Point, to: Point, share: f64) -> Point {
    [
        from[0] + share * (to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
    ]
}

/// Twice the area of the triangle: positive where `point` lies to the left of the edge.
pub fn turn(from: Point, to: Point, point: Point) -> f64 {
    let (a, b) = (between(from, to), between(from, point));
    a[0] * b[1] - a[1] * b[0]
}

pub fn edges(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    ring.iter()
        .copied()
        .zip(ring.iter().skip(1).chain(ring.first()).copied())
}

pub fn signed_area(ring: &[Point]) -> f64 {
    edges(ring).map(|(a, b)| turn([0.0; 2], a, b)).sum::<f64>() / 2.0
}

pub fn reversed(ring: &[Point]) -> Ring {
    ring.iter().rev().copied().collect()
}

pub fn encloses(ring: &[Point], point: Point) -> bool {
    let crosses = |&(a, b): &(Point, Point)| {
        (a[1] > point[1]) != (b[1] > point[1]) && (turn(a, b, point) > 0.0) == (b[1] > a[1])
    };
    edges(ring).filter(crosses).count() % 2 == 1
}

pub fn distance_to_edge(from: Point, to: Point, point: Point) -> f64 {
    let edge = between(from, to);
    let share = (dot(between(from, point), edge) / dot(edge, edge)).clamp(0.0, 1.0);
    distance(along(from, to, share), point)
}

/// The part of `ring` inside a convex ring (Sutherland and Hodgman 1974).
///
/// Separate pieces stay joined by edges of no area, which integration does not mind.
pub fn clip(ring: &[Point], convex: &[Point]) -> Ring {
    edges(convex).fold(ring.to_vec(), |ring, (from, to)| {
        let mut kept = Vec::with_capacity(ring.len() + 2);
        for (a, b) in edges(&ring) {
            let (side_a, side_b) = (turn(from, to, a), turn(from, to, b));
            kept.extend((side_a >= 0.0).then_some(a));
            kept.extend((side_a * side_b < 0.0).then(|| along(a, b, side_a / (side_a - side_b))));
        }
        kept
    })
}

/// The corners of the convex hull, by Andrew's monotone chain.
pub fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]).then_with(|| a[1].total_cmp(&b[1])));
    let mut corners: Vec<Point> = Vec::with_capacity(points.len() + 1);
    for _ in 0..2 {
        let start = corners.len();
        for &point in &points {
            while matches!(corners[start..], [.., a, b] if turn(a, b, point) <= 0.0) {
                corners.pop();
            }
            corners.push(point);
        }
        corners.pop();
        points.reverse();
    }
    if corners.is_empty() { points } else { corners }
}
