#include "hull/faces/spline_space.hpp"

namespace hullvar {

SplineSpace::SplineSpace(const std::vector<Knot>& knots) : knots_(knots), sites_{knots[0].at} {
    for (std::size_t first = 0, last = 1; last < knots.size(); ++last) {
        if (!knots[last].breaks) {
            continue;
        }
        pieces_.push_back({first, last - first, sites_.size() - 1});
        sites_.push_back(mix(knots[first].at, knots[first + 1].at, 1.0 / 3));
        for (std::size_t i = first + 1; i < last; ++i) {
            sites_.push_back(knots[i].at);
        }
        sites_.push_back(mix(knots[last - 1].at, knots[last].at, 2.0 / 3));
        sites_.push_back(knots[last].at);
        first = last;
    }
}

/// By the tridiagonal algorithm. The spline also passes through `early`, a third of the way
/// along its first span, and through `late`, as far from its end.
SplineSpace::Points SplineSpace::slopes(const Piece& piece, const Points& values, Vec3 early,
                                        Vec3 late) const {
    const std::size_t n = piece.spans;
    const auto secant = [&](std::size_t i) {
        return (1 / step(piece, i)) * (values[i + 1] - values[i]);
    };
    std::vector<double> upper(n + 1, -0.5);
    Points slope(n + 1);
    slope[0] = (6.75 / step(piece, 0)) * (early - values[0]) - 1.75 * secant(0);
    for (std::size_t i = 1; i < n; ++i) {
        const double before = step(piece, i - 1);
        const double after = step(piece, i);
        const double pivot = 2 * (before + after) - after * upper[i - 1];
        const Vec3 right = 3.0 * (after * secant(i - 1) + before * secant(i));
        upper[i] = before / pivot;
        slope[i] = (1 / pivot) * (right - after * slope[i - 1]);
    }
    const Vec3 last = (6.75 / step(piece, n - 1)) * (values[n] - late) - 1.75 * secant(n - 1);
    slope[n] = (1 / (1 + 0.5 * upper[n - 1])) * (last + 0.5 * slope[n - 1]);
    for (std::size_t i = n; i-- > 0;) {
        slope[i] = slope[i] - upper[i] * slope[i + 1];
    }
    return slope;
}

SplineSpace::Points SplineSpace::poles(const Points& values) const {
    Points result = values;
    for (const Piece& piece : pieces_) {
        const Vec3* given = &values[piece.site];
        Vec3* pole = &result[piece.site];
        const std::size_t n = piece.spans;
        if (n == 1) {
            std::ranges::copy(Curve::through(given[0], given[1], given[2], given[3]).p, pole);
            continue;
        }
        Points value{given[0]};
        value.insert(value.end(), given + 2, given + n + 1);
        value.push_back(given[n + 2]);
        const Points slope = slopes(piece, value, given[1], given[n + 1]);
        pole[1] = value[0] + (step(piece, 0) / 3) * slope[0];
        pole[n + 1] = value[n] - (step(piece, n - 1) / 3) * slope[n];
        for (std::size_t i = 1; i < n; ++i) {
            // The two inner Bézier points of a span lie on the line between two poles.
            const double h = step(piece, i);
            const Vec3 near = value[i] + (h / 3) * slope[i];
            const Vec3 far = value[i + 1] - (h / 3) * slope[i + 1];
            pole[i + 1] = mix(near, far, -step(piece, i - 1) / h);
        }
    }
    return result;
}

template <class T>
Cubic<T> SplineSpace::bezier_span(const Piece& piece, std::size_t span, const T* poles) const {
    const double before = step(piece, span - 1);
    const double own = step(piece, span);
    const double after = step(piece, span + 1);
    const T near = mix(poles[1], poles[2], before / (before + own + after));
    const T far = mix(poles[2], poles[1], after / (before + own + after));
    // A knot lies between the inner points of the spans on either side of it.
    const T behind = mix(poles[1], poles[0], own / (step(piece, span - 2) + before + own));
    const T ahead = mix(poles[2], poles[3], own / (own + after + step(piece, span + 2)));
    return {{before > 0 ? mix(behind, near, before / (before + own)) : poles[0], near, far,
             after > 0 ? mix(far, ahead, own / (own + after)) : poles[3]}};
}

SplineSpace::Points SplineSpace::bezier_points(const Points& poles) const {
    Points points{poles[0]};
    points.reserve(3 * knots_.size());
    for (const Piece& piece : pieces_) {
        for (std::size_t i = 0; i < piece.spans; ++i) {
            const Curve span = bezier_span(piece, i, &poles[piece.site + i]);
            points.insert(points.end(), span.p.begin() + 1, span.p.end());
        }
    }
    return points;
}

SplineSpace::Weights SplineSpace::weights(double at) const {
    const auto [span, t] = locate(knots_, at);
    const Piece& piece = *std::ranges::partition_point(
        pieces_, [span = span](const Piece& each) { return each.knot + each.spans <= span; });
    Weights result{piece.site + span - piece.knot};
    for (std::size_t k = 0; k < 4; ++k) {
        std::array<double, 4> unit{};
        unit[k] = 1;
        result.of[k] = bezier_span(piece, span - piece.knot, unit.data()).at(t);
    }
    return result;
}

}  // namespace hullvar
