#include "cad/compact_spline.hpp"

namespace hullvar::cad {
namespace {

/// The pole at a smooth knot lies on the line through the inner points of the span on either side.
Vec3 pole_from(Vec3 near, Vec3 far, double span, double other_span) {
    return mix(near, far, -other_span / span);
}

}  // namespace

std::vector<bool> smooth_knots(const std::vector<double>& knots,
                               const std::vector<std::vector<Vec3>>& lines, double tolerance) {
    std::vector<bool> smooth(knots.size());
    for (std::size_t i = 1; i + 1 < knots.size(); ++i) {
        const double before = knots[i] - knots[i - 1];
        const double after = knots[i + 1] - knots[i];
        smooth[i] = std::ranges::all_of(lines, [&](const std::vector<Vec3>& line) {
            const Vec3* p = &line[3 * i];
            const Vec3 kink = p[0] - mix(p[-1], p[1], before / (before + after));
            const Vec3 jump =
                pole_from(p[-1], p[-2], before, after) - pole_from(p[1], p[2], after, before);
            return norm(kink) + norm(jump) < 0.01 * tolerance;
        });
    }
    return smooth;
}

std::vector<Vec3> spline_poles(const std::vector<double>& knots, const std::vector<bool>& smooth,
                               const std::vector<Vec3>& line) {
    std::vector<Vec3> poles{line[0], line[1]};
    for (std::size_t i = 1; i + 1 < knots.size(); ++i) {
        const Vec3* p = &line[3 * i];
        if (smooth[i]) {
            poles.push_back(
                pole_from(p[-1], p[-2], knots[i] - knots[i - 1], knots[i + 1] - knots[i]));
        } else {
            poles.insert(poles.end(), p - 1, p + 2);
        }
    }
    poles.insert(poles.end(), line.end() - 2, line.end());
    return poles;
}

}  // namespace hullvar::cad
