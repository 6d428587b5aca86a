// The profile and the sharp edges of a grid of faces.
#include "hull/faces/true_shape.hpp"
#include "hull/spans.hpp"

namespace hullvar {
namespace {

/// Adds a curve to the line that ends where it starts, or begins a new line.
void extend(std::vector<Polyline>& lines, const Curve& curve) {
    if (curve.p[0] == curve.p[3]) {
        return;
    }
    auto line = std::find_if(lines.rbegin(), lines.rend(),
                             [&](const Polyline& each) { return each.back() == curve.p[0]; });
    if (line == lines.rend()) {
        lines.push_back({curve.p[0]});
        line = lines.rbegin();
    }
    const Vec3 along = normalized(curve.p[3] - curve.p[0]);
    const double bow = std::max(norm(cross(along, curve.p[1] - curve.p[0])),
                                norm(cross(along, curve.p[2] - curve.p[0])));
    const double bend = bow / norm(curve.p[3] - curve.p[0]);
    const int count = std::min(12, 1 + static_cast<int>(25 * std::sqrt(bend)));
    for (int k = 1; k <= count; ++k) {
        line->push_back(curve.at(static_cast<double>(k) / count));
    }
}

/// A row's span at one end of a bay, as the section through its lower or upper knot has it.
Span seen_in_section(const FaceGrid& grid, std::size_t bay, std::size_t end, std::size_t row,
                     std::size_t knot) {
    const Curve track = grid.track(bay, 3 * knot);
    const Vec3 forward = track.derivative(end == 0 ? 0 : 1);
    const Curve curve = grid.span(3 * bay + end, row);
    Span span;
    for (std::size_t k = 0; k < 4; ++k) {
        const double ahead = forward.x > 0 ? (curve.p[k].x - track.p[end].x) / forward.x : 0;
        span.p[k] = {curve.p[k].y - ahead * forward.y, curve.p[k].z - ahead * forward.z};
    }
    return span;
}

bool creased(const FaceGrid& grid, std::size_t bay, std::size_t below, std::size_t above) {
    const auto sharp = [&](std::size_t end) {
        const Span lower = seen_in_section(grid, bay, end, below, below + 1);
        const Span upper = seen_in_section(grid, bay, end, above, above);
        // An end that was lofted on to a skin may round a knuckle off within the last centimetres
        // of its row.
        const bool in_lofted_end = !grid.is_lofted && !grid.u[bay + end / 3].breaks;
        const double between_chords = turn(lower.p[3] - lower.p[0], upper.p[3] - upper.p[0]);
        return std::abs(joint_angle(lower, upper)) > visible_knuckle ||
               (in_lofted_end && std::abs(between_chords) > 3 * visible_knuckle);
    };
    // A lofted side is smooth from the flat of bottom to the deck.
    return grid.v[above].breaks && (!grid.is_lofted || below == 0) && sharp(0) && sharp(3);
}

/// The keel of a twin hull or a skeg, where the section stops falling.
bool lowest(const FaceGrid& grid, std::size_t bay, std::size_t below, std::size_t above,
            double depth) {
    const auto turns_up = [&](std::size_t along) {
        const double z = grid.pole(along, 3 * above).z;
        return grid.pole(along, 3 * below).z > z + 1e-3 * depth &&
               grid.pole(along, 3 * above + 3).z >= z;
    };
    return turns_up(3 * bay) && turns_up(3 * bay + 3);
}

void add_rows(Outline& outline, const FaceGrid& grid, std::size_t bay) {
    const std::size_t none = grid.rows();
    const auto is_shell = [&](std::size_t row) { return row != none && grid.is_shell(bay, row); };
    Interval heights;
    for (std::size_t knot = 0; knot <= none; ++knot) {
        heights.add(grid.pole(3 * bay, 3 * knot).z);
        heights.add(grid.pole(3 * bay + 3, 3 * knot).z);
    }
    std::size_t below = none;
    for (std::size_t row = 0; row <= none; ++row) {
        if (row != none && grid.is_collapsed(bay, row)) {
            continue;
        }
        const Curve track = grid.track(bay, 3 * row);
        if (on_centreplane(track)) {
            if (is_shell(below) || is_shell(row)) {
                extend(outline.profile, track);
            }
        } else if (below == none || row == none ||
                   (below < grid.deck_row && row >= grid.deck_row) ||
                   creased(grid, bay, below, row) ||
                   lowest(grid, bay, below, row, heights.length())) {
            extend(outline.edges, track);
        }
        below = row;
    }
}

/// A stem or stern post, where the shell closes on the centreplane at one end of the bay; and the
/// rim and centreline of a transom, if the hull ends there.
void add_end(Outline& outline, std::vector<Polyline>& stem, const FaceGrid& grid, std::size_t bay,
             std::size_t end) {
    const std::size_t along = 3 * bay + end;
    const bool last = along == 0 || along == 3 * grid.bays();
    Vec3 foot = grid.pole(along, 0);
    for (std::size_t row = 0; row < grid.rows(); ++row) {
        Curve span = grid.span(along, row);
        if (!last && (span.p[0].y > 0 || span.p[3].y > 0)) {
            continue;
        }
        if (on_centreplane(span)) {
            if (grid.is_shell(bay, row)) {
                extend(stem, span);
            }
        } else if (last) {
            extend(outline.edges, span);
            if (span.p[3].x != foot.x && foot.y == 0) {
                std::ranges::for_each(span.p, [](Vec3& point) { point.y = 0; });
                extend(outline.profile, Curve::line(foot, span.p[0]));
                extend(outline.profile, span);
            } else if (span.p[3].y == 0) {
                extend(outline.profile, Curve::line(foot, span.p[3]));
            }
        }
        foot = span.p[3].y == 0 ? span.p[3] : foot;
    }
}

}  // namespace

Outline outline_of(const FaceGrid& grid) {
    Outline outline;
    std::vector<Polyline> estimated;
    for (std::size_t bay = 0; bay < grid.bays(); ++bay) {
        const bool stern = bay == 0 && grid.stern_estimated;
        const bool stem = bay + 1 == grid.bays() && grid.stem_estimated;
        add_end(outline, stern ? estimated : outline.profile, grid, bay, 0);
        add_rows(outline, grid, bay);
        add_end(outline, stem ? estimated : outline.profile, grid, bay, 3);
    }
    for (Polyline& line : estimated) {
        outline.estimated.push_back(outline.profile.size());
        outline.profile.push_back(std::move(line));
    }
    return outline;
}

}  // namespace hullvar
