// The section of a grid of faces by a transverse plane.
//
// x rises along every row, so a row is cut once or not at all. Each row's share of the section
// becomes one cubic through four exact points.
#include "hull/faces/slicer.hpp"

#include <optional>

#include "hull/spans.hpp"

namespace hullvar {
namespace {

Yz in_plane(Vec3 point) {
    return {point.y, point.z};
}

/// The cubic through four points, with parameters in proportion to the chords.
Span by_chords(const std::array<Yz, 4>& p) {
    const double first = norm(p[1] - p[0]);
    const double second = first + norm(p[2] - p[1]);
    const double all = second + norm(p[3] - p[2]);
    if (!(all > 0)) {
        return Span::line(p[0], p[0]);
    }
    const double a = std::clamp(first / all, 0.02, 0.9);
    const double b = std::clamp(second / all, a + 0.02, 0.98);
    // What the two inner control points must supply at a and at b, as offsets from the first point.
    const Yz at_a = (1 / (3 * a * (1 - a))) * (p[1] - p[0] - a * a * a * (p[3] - p[0]));
    const Yz at_b = (1 / (3 * b * (1 - b))) * (p[2] - p[0] - b * b * b * (p[3] - p[0]));
    return {{p[0], p[0] + (1 / (b - a)) * (b * at_a - a * at_b),
             p[0] + (1 / (b - a)) * ((1 - a) * at_b - (1 - b) * at_a), p[3]}};
}

class Slicer {
public:
    Slicer(const FaceGrid& grid, double x)
        : grid_(grid),
          x_(x),
          rounding_(1e-10 * (grid.pole(3 * grid.bays(), 0).x - grid.pole(0, 0).x + std::abs(x))) {}

    std::vector<Yz> column() {
        std::vector<Yz> points(grid_.column_size());
        std::size_t first_absent = 0;
        for (std::size_t row = 0; row < grid_.rows(); ++row) {
            const std::optional<Span> span = span_in(row);
            if (!span) {
                continue;
            }
            const bool joined = row > 0 && first_absent == row;
            for (std::size_t k = joined ? 1 : 0; k < 4; ++k) {
                const Yz point = joined && is_point(*span) ? points[3 * row] : span->p[k];
                points[3 * row + k] = {point.y < rounding_ ? 0 : point.y, point.z};
            }
            bridge(points, first_absent, row);
            first_absent = row + 1;
        }
        bridge(points, first_absent, grid_.rows());
        return points;
    }

private:
    /// How far beyond the plane an end of the grid lies, along one row.
    Cubic<double> reach(std::size_t row, bool fore) const {
        Cubic<double> x = coordinate(grid_.span(fore ? 3 * grid_.bays() : 0, row), &Vec3::x);
        for (double& value : x.p) {
            value = (fore ? value - x_ : x_ - value) + rounding_;
        }
        return x;
    }

    Yz point_at(std::size_t row, double t) {
        const auto x_at = [&](std::size_t station) {
            return coordinate(grid_.span(3 * station, row), &Vec3::x).at(t);
        };
        while (bay_ > 0 && x_at(bay_) >= x_) {
            --bay_;
        }
        while (bay_ + 1 < grid_.bays() && x_at(bay_ + 1) < x_) {
            ++bay_;
        }
        const Curve track = grid_.track_at(bay_, row, t);
        const double along = parameter_at(coordinate(track, &Vec3::x), x_);
        return in_plane(track.at(along));
    }

    std::optional<Span> span_in(std::size_t row) {
        Interval part{0, 1};
        std::array<bool, 2> ends_inside{};
        for (const bool fore : {false, true}) {
            const Cubic<double> beyond = reach(row, fore);
            const Roots roots = crossings(beyond);
            if (beyond.p[0] < 0) {
                if (roots.count == 0) {
                    return std::nullopt;
                }
                part.low = std::max(part.low, roots.t[0]);
                ends_inside[0] = true;
            }
            if (beyond.p[3] < 0) {
                part.high = std::min(part.high, roots.t[roots.count - 1]);
                ends_inside[1] = true;
            }
        }
        if (part.empty()) {
            return std::nullopt;
        }
        // Next to a round stem the breadth grows as the square root of the height.
        std::array<double, 4> t{0, 1.0 / 3, 2.0 / 3, 1};
        if (ends_inside[0] || ends_inside[1]) {
            t[1] = !ends_inside[0] ? 0.5 : ends_inside[1] ? 0.25 : 0.15;
            t[2] = !ends_inside[1] ? 0.5 : ends_inside[0] ? 0.75 : 0.85;
        }
        std::array<Yz, 4> points;
        for (std::size_t k = 0; k < 4; ++k) {
            points[k] = point_at(row, k == 3 ? part.high : mix(part.low, part.high, t[k]));
            if (ends_inside[k / 2] && k % 3 == 0) {
                const bool fore = reach(row, true).p[k] < 0;
                const Curve edge = grid_.span(fore ? 3 * grid_.bays() : 0, row);
                points[k] = in_plane(edge.at(k == 0 ? part.low : part.high));
            }
        }
        const Curve aft = grid_.span(3 * bay_, row);
        const Curve fore = grid_.span(3 * bay_ + 3, row);
        const bool upright = aft.p[0].x == aft.p[3].x && fore.p[0].x == fore.p[3].x;
        return upright && part == Interval{0, 1}
                   ? Span::through(points[0], points[1], points[2], points[3])
                   : by_chords(points);
    }

    /// Fills the rows from `first` up to `end`, which do not reach the plane. The section goes in
    /// to the centreline (across a raked transom, if there is one), along it, and out again.
    void bridge(std::vector<Yz>& points, std::size_t first, std::size_t end) const {
        if (first == end) {
            return;
        }
        const std::size_t rows = grid_.rows();
        const Yz below = first > 0 ? points[3 * first] : Yz{0, points[3 * end].z};
        const Yz above = end < rows ? points[3 * end] : Yz{0, below.z};
        // The row that is farthest from the plane goes along the centreline, at every station.
        std::size_t middle = first;
        const auto shortfall = [&](std::size_t row) {
            return -std::min(reach(row, false).at(0.5), reach(row, true).at(0.5));
        };
        for (std::size_t row = first; row < end; ++row) {
            middle = shortfall(row) > shortfall(middle) ? row : middle;
        }
        if (end - first > 2) {
            middle = std::clamp(middle, first + 1, end - 2);
        }
        Yz from = below;
        points[3 * first] = from;
        for (std::size_t row = first; row < end; ++row) {
            const Yz to = first == 0 || row + 1 == end ? above
                          : end == rows                ? (row < grid_.deck_row ? below : above)
                                                       : Yz{0, (row < middle ? below : above).z};
            std::ranges::copy(Span::line(from, to).p, points.begin() + 3 * row);
            from = to;
        }
    }

    const FaceGrid& grid_;
    double x_;
    double rounding_;
    std::size_t bay_ = 0;  ///< Where the last point lay; the next is near it.
};

}  // namespace

std::vector<Yz> column_at(const FaceGrid& grid, double x) {
    return Slicer(grid, x).column();
}

}  // namespace hullvar
