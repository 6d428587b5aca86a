#pragma once

#include <numbers>
#include <span>
#include <vector>

#include "hullvar/geometry/cubic.hpp"
#include "hullvar/hull/section.hpp"

namespace hullvar {

/// Small questions about the cubic spans that make up a section.
using Span = Cubic<Yz>;

constexpr double radians(double degrees) {
    return degrees * std::numbers::pi / 180;
}

/// A turn smaller than this is no corner.
inline constexpr double least_corner = radians(2);
/// A corner sharper than this shows as a knuckle.
inline constexpr double visible_knuckle = radians(10);

inline Yz position(const OffsetPoint& point) {
    return {point.y, point.z};
}

/// The angle from one direction to another, positive from outboard toward up.
inline double turn(Yz from, Yz to) {
    return std::atan2(cross(from, to), dot(from, to));
}

inline bool is_point(const Span& span) {
    return span.p[0] == span.p[3] && span.p[0] == span.p[1] && span.p[0] == span.p[2];
}

inline bool on_centreplane(const Span& span) {
    return span.p[0].y == 0 && span.p[1].y == 0 && span.p[2].y == 0 && span.p[3].y == 0;
}

inline Cubic<double> breadths(const Span& span) {
    return {{span.p[0].y, span.p[1].y, span.p[2].y, span.p[3].y}};
}

inline Cubic<double> heights(const Span& span) {
    return {{span.p[0].z, span.p[1].z, span.p[2].z, span.p[3].z}};
}

/// The span of one row in a column of control points.
inline Span span_of(std::span<const Yz> column, std::size_t row) {
    return {{column[3 * row], column[3 * row + 1], column[3 * row + 2], column[3 * row + 3]}};
}

/// Unit tangents at the ends, also where a control point lies on the end.
Yz start_direction(const Span& span);
Yz end_direction(const Span& span);

/// The angle at the joint of two spans.
inline double joint_angle(const Span& before, const Span& after) {
    return turn(end_direction(before), start_direction(after));
}

/// How far, at most, a span strays from its chord.
double sagitta(const Span& span);

double distance(const Span& span, Yz point);

/// The span with these end directions that is nearest to a circular arc.
Span arc_between(Yz from, Yz start, Yz to, Yz end);

/// The span with its inner control points moved into the y and z of `room`.
Span confined(Span span, const Box& room);

/// The outermost at a height; none if the section has no breadth there.
std::optional<double> half_breadth_at(const Section& section, double z, double rounding);

/// Replaces the values at the thirds of each span by the poles of the cubic through them. The spans
/// lie end to end, with `stride` places from one value to the next.
template <class Point>
void fit_poles(Point* first, std::size_t spans, std::size_t stride) {
    for (Point* p = first; spans-- > 0; p += 3 * stride) {
        const auto curve = Cubic<Point>::through(p[0], p[stride], p[2 * stride], p[3 * stride]);
        p[stride] = curve.p[1];
        p[2 * stride] = curve.p[2];
    }
}

/// The control points of spans that lie end to end.
std::vector<Yz> column_of(std::span<const Span> spans);

}  // namespace hullvar
