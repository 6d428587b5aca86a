#include "hull/fitting/variables.hpp"

#include <algorithm>

#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {
namespace {

/// Lines of offsets, each as (position, half-breadth).
using Lines = std::vector<std::vector<Vec2>>;

/// The median error of an offset that is left out, and taken from the parabola through three
/// neighbours. Offsets on a flat say nothing, and do not count.
double roughness(const Lines& lines, const Variables& variables, bool vertical) {
    std::vector<double> errors;
    for (const std::vector<Vec2>& line : lines) {
        for (std::size_t i = 0; i + 3 < line.size(); ++i) {
            const auto at = [&](std::size_t k) {
                return vertical ? variables.rise(line[i + k].x) : line[i + k].x;
            };
            const auto square = [&](std::size_t k) { return variables.square(line[i + k].y); };
            const double first = (square(2) - square(0)) / (at(2) - at(0));
            const double bend =
                ((square(3) - square(2)) / (at(3) - at(2)) - first) / (at(3) - at(0));
            const double guess = square(0) + (at(1) - at(0)) * (first + (at(1) - at(2)) * bend);
            if (line[i + 2].y != line[i + 3].y && line[i].y != line[i + 1].y) {
                errors.push_back(std::abs(variables.half_breadth(guess) - line[i + 1].y));
            }
        }
    }
    std::ranges::sort(errors);
    return errors.size() < 3 ? 0 : errors[errors.size() / 2];
}

}  // namespace

Variables::Variables(const OffsetTable& table)
    : rounding_(1 / (2 * 0.015 * greatest_half_breadth(table))), floor_(table.waterlines.front()) {
    Lines waterlines(table.waterlines.size());
    Lines sections;
    for (const OffsetTable::Row& row : table.rows) {
        sections.emplace_back();
        for (std::size_t j = 0; j < waterlines.size(); ++j) {
            if (const double y = row.half_breadths[j].value_or(0); y > 0) {
                waterlines[j].push_back({row.x, y});
                sections.back().push_back({table.waterlines[j], y});
            }
        }
    }
    // The plain variable must be far better, or chance would decide.
    constexpr double margin = 0.15;
    Variables plain = *this;
    plain.rounding_ = 0;
    if (roughness(waterlines, plain, false) < margin * roughness(waterlines, *this, false)) {
        rounding_ = 0;
    }
    // Sections are interpolated in y itself.
    const double by_root = roughness(sections, plain, true);
    plain.round_bilge_ = false;
    round_bilge_ = !(roughness(sections, plain, true) < margin * by_root);
}

}  // namespace hullvar::fitting
