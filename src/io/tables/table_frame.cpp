#include "io/tables/table_frame.hpp"

#include <algorithm>
#include <cmath>

namespace hullvar::io {

double TableFrame::half_beam() const {
    double greatest = 0;
    for (const OffsetTable::Row& row : table.rows) {
        greatest = std::max(greatest, std::ranges::max(row.half_breadths).value_or(0));
    }
    return greatest;
}

std::optional<std::size_t> TableFrame::station_named(const Label& label) const {
    for (std::size_t i = 0; i < station_labels.size(); ++i) {
        const Label& typed = station_labels[i];
        if (label.value && typed.value
                ? label.value == typed.value
                : label.mark != Label::Mark::none && label.mark == typed.mark) {
            return i;
        }
    }
    return std::nullopt;
}

std::vector<Unit> TableFrame::height_units(const Column& column) const {
    if (column.unit) {
        return {*column.unit};
    }
    std::vector units{waterlines.unit, breadth_unit, Unit::m, Unit::mm};
    // As millimetres, small numbers would all lie on the bottom, and so agree with any hull.
    if (waterlines.unit != Unit::mm && column.greatest() < 40) {
        std::erase(units, Unit::mm);
    }
    return units;
}

std::vector<std::optional<double>> TableFrame::tall_heights(const Column& column) const {
    const auto misfit = [&](Unit unit) {
        return std::abs(std::log(column.greatest() * metres_in(unit) / table.waterlines.back()));
    };
    return column.scaled(metres_in(std::ranges::min(height_units(column), {}, misfit)));
}

std::vector<std::optional<double>> TableFrame::breadths(const Column& column) const {
    return column.scaled(column.unit ? metres_in(*column.unit) : breadth_factor);
}

bool TableFrame::may_be_on_shell(Vec3 point) const {
    const std::vector<double>& levels = table.waterlines;
    const double depth = levels.back() - levels.front();
    const double length = table.rows.back().x - table.rows.front().x;
    if (!Interval{levels.front() - depth / 2, levels.back() + depth / 2}.contains(point.z) ||
        !Interval{table.rows.front().x - length / 8, table.rows.back().x + length / 8}.contains(
            point.x)) {
        return false;
    }
    // At a station that station is looked at, and between two of them both.
    const auto next =
        std::ranges::lower_bound(table.rows, point.x - 1e-6 * length, {}, &OffsetTable::Row::x);
    const bool at_station = next != table.rows.end() && next->x < point.x + 1e-6 * length;
    const std::span rows(at_station || next == table.rows.begin() ? next : next - 1,
                         next == table.rows.end() ? next : next + 1);
    // The waterlines next below and above, and any that the point lies on.
    const std::ptrdiff_t below =
        std::ranges::lower_bound(levels, point.z - 1e-3 * depth) - levels.begin() - 1;
    const std::ptrdiff_t above =
        std::ranges::upper_bound(levels, point.z + 1e-3 * depth) - levels.begin();
    Interval around;
    for (const OffsetTable::Row& row : rows) {
        for (std::ptrdiff_t j = below; j <= std::min(above, std::ssize(levels) - 1); ++j) {
            around.add(j < 0 ? 0 : row.half_breadths[j].value_or(0));
        }
    }
    if (above == std::ssize(levels)) {
        around.add(std::max(around.high, point.y));  // The side may flare on above the table.
    }
    return around.high > 0 && Interval{0.98 * around.low, 1.02 * around.high}.contains(point.y);
}

}  // namespace hullvar::io
