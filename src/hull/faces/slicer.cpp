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
    // Where the points are spaced very unevenly, the cubic must not run past an end and back.
    const Yz chord = p[3] - p[0];
    const auto pole = [&](Yz offset) {
        const double along = chord == Yz{} ? 0 : dot(offset, chord) / dot(chord, chord);
        return p[0] + offset + (std::clamp(along, 0.0, 1.0) - along) * chord;
    };
    return {{p[0], pole((1 / (b - a)) * (b * at_a - a * at_b)),
             pole((1 / (b - a)) * ((1 - a) * at_b - (1 - b) * at_a)), p[3]}};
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
            const std::optional<Part> part = part_of(row);
            if (!part) {
                continue;
            }
            const Span span = span_over(*part);
            const bool joined = row > 0 && first_absent == row;
            for (std::size_t k = joined ? 1 : 0; k < 4; ++k) {
                const Yz point = joined && is_point(span) ? points[3 * row] : span.p[k];
                points[3 * row + k] = {point.y < rounding_ ? 0 : point.y, point.z};
            }
            bridge(points, first_absent, row);
            first_absent = row + 1;
        }
        bridge(points, first_absent, grid_.rows());
        return points;
    }

    /// Adds a row's span, or as many shorter ones as it takes to stay within `tolerance`.
    void add_spans(std::vector<Span>& spans, std::size_t row, const Span& span, double tolerance) {
        const std::optional<Part> part = is_point(span) ? std::nullopt : part_of(row);
        if (part) {
            add_spans(spans, *part, span, tolerance, 6);
        } else {
            spans.push_back(span);
        }
    }

private:
    /// The fractions of a row's height that reach the plane.
    struct Part {
        std::size_t row = 0;
        Interval t{0, 1};
        std::array<bool, 2> on_profile{};  ///< Whether it starts, and stops, at the stem or stern.

        /// Next to a round stem the breadth grows as the square root of the height, so a `share`
        /// of the part's girth is not that share of its height.
        double at(double share) const {
            const auto eased = Cubic<double>::hermite(0, on_profile[0] ? 0.1 : 1.0 + on_profile[1],
                                                      1, on_profile[1] ? 0.1 : 1.0 + on_profile[0]);
            return mix(t.low, t.high, eased.at(share));
        }
    };

    void add_spans(std::vector<Span>& spans, const Part& part, const Span& span, double tolerance,
                   int depth) {
        const auto is_near = [&](double share) {
            return distance(span, point_at(part.row, part.at(share))) < tolerance;
        };
        // Four points that are all but in line leave a cubic no room to stray between them.
        const Yz along = normalized(span.p[3] - span.p[0]);
        const bool is_straight = !part.on_profile[0] && !part.on_profile[1] &&
                                 std::abs(cross(along, span.p[1] - span.p[0])) +
                                         std::abs(cross(along, span.p[2] - span.p[0])) <
                                     20 * tolerance;
        // Nearly all the breadth of a very blunt end may come in the first sliver of its height.
        const bool is_near_profile =
            (!part.on_profile[0] || is_near(0.02)) && (!part.on_profile[1] || is_near(0.98));
        if (depth == 0 || is_straight || (is_near(0.15) && is_near(0.85) && is_near_profile)) {
            spans.push_back(span);
            return;
        }
        const Part lower{part.row, {part.t.low, part.at(0.5)}, {part.on_profile[0], false}};
        const Part upper{part.row, {part.at(0.5), part.t.high}, {false, part.on_profile[1]}};
        Span first = span_over(lower);
        Span second = span_over(upper);
        for (Span* half : {&first, &second}) {
            std::ranges::for_each(half->p, [](Yz& point) { point.y = std::max(0.0, point.y); });
        }
        first.p[0] = span.p[0];
        second.p[0] = first.p[3];
        second.p[3] = span.p[3];
        add_spans(spans, lower, first, tolerance, depth - 1);
        add_spans(spans, upper, second, tolerance, depth - 1);
    }

    /// How far beyond the plane an end of the grid lies, along one row.
    Cubic<double> reach(std::size_t row, bool fore) const {
        Cubic<double> x = coordinate(grid_.span(fore ? 3 * grid_.bays() : 0, row), &Vec3::x);
        for (double& value : x.p) {
            value = (fore ? value - x_ : x_ - value) + rounding_;
        }
        return x;
    }

    Yz point_at(std::size_t row, double t) {
        // A row starts where the one below it has just ended.
        if (t == 0 && row == last_knot_) {
            return at_last_knot_;
        }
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
        const Yz point = in_plane(track.at(along));
        if (t == 1) {
            last_knot_ = row + 1;
            at_last_knot_ = point;
        }
        return point;
    }

    std::optional<Part> part_of(std::size_t row) const {
        Part part{row};
        for (const bool fore : {false, true}) {
            const Cubic<double> beyond = reach(row, fore);
            if (beyond.p[0] >= 0 && beyond.p[3] >= 0) {
                continue;
            }
            const Roots roots = crossings(beyond);
            if (beyond.p[0] < 0) {
                if (roots.count == 0) {
                    return std::nullopt;
                }
                part.t.low = std::max(part.t.low, roots.t[0]);
                part.on_profile[0] = true;
            }
            if (beyond.p[3] < 0) {
                part.t.high = std::min(part.t.high, roots.t[roots.count - 1]);
                part.on_profile[1] = true;
            }
        }
        return part.t.empty() ? std::nullopt : std::optional(part);
    }

    Span span_over(const Part& part) {
        std::array<Yz, 4> points;
        for (std::size_t k = 0; k < 4; ++k) {
            const double t = k == 3 ? part.t.high : part.at(k / 3.0);
            if (k % 3 == 0 && part.on_profile[k / 3]) {
                const bool fore = reach(part.row, true).p[k] < 0;
                points[k] = in_plane(grid_.span(fore ? 3 * grid_.bays() : 0, part.row).at(t));
            } else {
                points[k] = point_at(part.row, t);
            }
        }
        // Between two plane stations the row's own parameter gives its section exactly.
        const Curve aft = grid_.span(3 * bay_, part.row);
        const Curve fore = grid_.span(3 * bay_ + 3, part.row);
        const bool upright = aft.p[0].x == aft.p[3].x && fore.p[0].x == fore.p[3].x;
        return upright && part.t == Interval{0, 1}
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
    std::optional<std::size_t> last_knot_;
    Yz at_last_knot_;
};

}  // namespace

std::vector<Yz> column_at(const FaceGrid& grid, double x) {
    return Slicer(grid, x).column();
}

Section section_at(const FaceGrid& grid, double x, double tolerance) {
    Slicer slicer(grid, x);
    const std::vector<Yz> column = slicer.column();
    Section section{x};
    std::vector<Span>& spans = section.spans;
    for (std::size_t row = 0; row < grid.deck_row; ++row) {
        slicer.add_spans(spans, row, span_of(column, row), tolerance);
    }
    // Rows that do not reach this far give up their places to the spans that were added.
    for (std::size_t i = spans.size(); i-- > 0 && spans.size() > grid.deck_row;) {
        if (is_point(spans[i])) {
            spans.erase(spans.begin() + i);
        }
    }
    section.deck = spans.size();
    for (std::size_t row = grid.deck_row; row < grid.rows(); ++row) {
        spans.push_back(span_of(column, row));
    }
    return section;
}

}  // namespace hullvar
