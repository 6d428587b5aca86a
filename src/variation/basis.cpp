#include "variation/basis.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "hullvar/geometry/quadrature.hpp"

namespace hullvar::variation {
namespace {

constexpr int panels_in_lpp = 80;

/// Midship will do as the split while its section is this near the largest.
constexpr double nearly_largest = 0.99;

/// The Cp curve counts as level where it would rise by less than this over Lpp.
constexpr double level_area_curve = 2e-3;

/// A planing hull's largest section is its transom, but the split must leave an aft body.
double fullest_split(const Basis& basis) {
    return std::clamp(basis.proportions.largest_section_x, 0.25 * basis.lpp(), 0.75 * basis.lpp());
}

void find_split(Basis& basis) {
    const double lpp = basis.lpp();
    const Interval parallel = basis.ship.shape->parallel_middle_body(basis.ship.draft());
    basis.middle_body = {std::max(parallel.low, 0.0), std::min(parallel.high, lpp)};
    if (basis.middle_body.length() > 0) {
        basis.split = basis.middle_body.contains(lpp / 2) ? lpp / 2 : basis.middle_body.middle();
        return;
    }
    basis.split = basis.area(lpp / 2) >= nearly_largest * basis.proportions.largest_section_area
                      ? lpp / 2
                      : fullest_split(basis);
    basis.middle_body = {basis.split, basis.split};
}

void add_nodes(Basis& basis, double from, double to) {
    const int panels = static_cast<int>(std::ceil(panels_in_lpp * (to - from) / basis.lpp()));
    for (int panel = 0; panel < panels; ++panel) {
        for (const GaussNode& node : gauss3) {
            const double x = mix(from, to, (panel + node.t) / panels);
            basis.nodes.push_back({x, node.weight * (to - from) / panels, basis.area(x)});
        }
    }
}

HalfBody half_body(const Basis& basis, double middle_body_end, double perpendicular) {
    const double length = perpendicular - basis.split;
    double area = 0;
    double moment = 0;
    double second_moment = 0;
    for (const Basis::Node& node : basis.nodes) {
        const double x = (node.x - basis.split) / length;
        if (x > 0) {
            area += node.weight * node.area;
            moment += node.weight * node.area * x;
            second_moment += node.weight * node.area * x * x;
        }
    }
    return {area / (basis.proportions.largest_section_area * std::abs(length)), moment / area,
            second_moment / area, (middle_body_end - basis.split) / length,
            2 * std::abs(length) / basis.lpp()};
}

void measure_halves(Basis& basis) {
    const auto [low, high] = basis.middle_body;
    basis.nodes.clear();
    add_nodes(basis, 0, low);
    add_nodes(basis, low, basis.split);
    add_nodes(basis, basis.split, high);
    add_nodes(basis, high, basis.lpp());
    basis.body = {half_body(basis, low, 0), half_body(basis, high, basis.lpp())};
}

}  // namespace

Basis::Basis(Ship parent)
    : ship(std::move(parent)),
      immersion(ship.shape->immersion(ship.design_waterline())),
      proportions(ship.shape->proportions(ship.design_waterline(), lpp() / 2)),
      figures(figures_of(immersion, proportions, ship.particulars, immersion.volume)) {
    find_split(*this);
    measure_halves(*this);
}

std::optional<Basis> Basis::split_at_top() const {
    const double top = fullest_split(*this);
    if (top == split || is_level_at_split()) {
        return std::nullopt;
    }
    Basis other = *this;
    other.split = top;
    other.middle_body = {top, top};
    measure_halves(other);
    return other;
}

bool Basis::is_level_at_split() const {
    if (middle_body.length() > 0 || split == proportions.largest_section_x) {
        return true;
    }
    const double step = 1e-3;
    const double rise = area(split + step * lpp()) - area(split - step * lpp());
    return std::abs(rise) < 2 * step * level_area_curve * proportions.largest_section_area;
}

std::vector<double> Basis::breaks() const {
    std::vector<double> list{0, middle_body.low, middle_body.high, lpp()};
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list;
}

}  // namespace hullvar::variation
