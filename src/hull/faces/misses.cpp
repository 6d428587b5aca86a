#include "hull/faces/misses.hpp"

#include <algorithm>

namespace hullvar {
namespace {

/// A point of the section at one x, and the section's derivative by v there.
struct SectionPoint {
    Vec2 at;
    Vec3 point;
    Vec3 onward;
};

SectionPoint section_point(const FaceGrid& grid, double x, Vec2 near) {
    auto [bay, along] = locate(grid.u, near.x);
    const auto [row, around] = locate(grid.v, near.y);
    Curve track = grid.track_at(bay, row, around);
    while (track.p[0].x > x && bay > 0) {
        track = grid.track_at(--bay, row, around);
    }
    while (track.p[3].x < x && bay + 1 < grid.bays()) {
        track = grid.track_at(++bay, row, around);
    }
    along = parameter_at(coordinate(track, &Vec3::x), x);
    const Vec3 forward = track.derivative(along);
    const Vec3 upward = grid.span_at(bay, row, along).derivative(around);
    const Vec3 onward = forward.x > 0 ? upward - (upward.x / forward.x) * forward : upward;
    return {{mix(grid.u[bay].at, grid.u[bay + 1].at, along), near.y},
            track.at(along),
            (1 / (grid.v[row + 1].at - grid.v[row].at)) * onward};
}

}  // namespace

Miss miss_of(const FaceGrid& grid, const SurfaceMark& mark) {
    const auto [bay, along] = locate(grid.u, mark.at.x);
    const auto [row, around] = locate(grid.v, mark.at.y);
    Vec3 normal = grid.normal(bay, row, along, around);
    // A mark that lies well to one side on the tangent plane may still be off a curved surface.
    normal.y = std::max(normal.y, 0.15);
    return {normal, dot(normal, mark.point - grid.track_at(bay, row, around).at(along)), mark.at};
}

Miss miss_in_section(const FaceGrid& grid, const SurfaceMark& mark) {
    const Interval side{grid.v[1].at, std::nextafter(grid.v[grid.deck_row].at, 0.0)};
    SectionPoint best = section_point(grid, mark.point.x, mark.at);
    // Newton's steps along the section, which are shortened if they lead no nearer.
    double share = 1;
    for (int round = 0; round < 12 && norm(best.onward) > 0; ++round) {
        const Vec3 apart = mark.point - best.point;
        const double ahead = dot(apart, normalized(best.onward));
        if (std::abs(ahead) <= 0.1 * norm(apart)) {
            break;
        }
        const double v =
            std::clamp(best.at.y + share * ahead / norm(best.onward), side.low, side.high);
        const SectionPoint next = section_point(grid, mark.point.x, {best.at.x, v});
        const bool is_nearer = norm(mark.point - next.point) < norm(apart);
        share = is_nearer ? 1 : share / 3;
        best = is_nearer ? next : best;
    }
    const Vec3 normal = normalized(Vec3{0, best.onward.z, -best.onward.y});
    return {normal, dot(normal, mark.point - best.point), best.at};
}

}  // namespace hullvar
