#include "io/tables/line_values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/limits.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

bool rises_or_falls(const Column& column) {
    return std::is_sorted(column.values.begin(), column.values.end()) ||
           std::is_sorted(column.values.rbegin(), column.values.rend());
}

/// Whether the values fall to their least and then rise, as heights do round a dome.
bool dips_once(const Column& column) {
    const auto least = std::ranges::min_element(column.values);
    return std::is_sorted(column.values.begin(), least, std::greater()) &&
           std::is_sorted(least, column.values.end());
}

}  // namespace

double Column::greatest() const {
    double size = 0;
    for (const std::optional<double> value : values) {
        size = std::max(size, std::abs(value.value_or(0)));
    }
    return size;
}

std::vector<std::optional<double>> Column::scaled(double factor, double origin) const {
    std::vector<std::optional<double>> result = values;
    for (std::optional<double>& value : result) {
        value = value ? std::optional(origin + factor * *value) : value;
    }
    return result;
}

Column column_of(const std::vector<Entry>& entries, std::optional<Unit> unit,
                 const Source& source) {
    Column column{{}, unit, entries.empty() ? 0 : entries[0].line};
    bool in_feet = false;
    for (const Entry& entry : entries) {
        const auto value = column.values.emplace_back(cell_length(entry.text, in_feet));
        if (value ? std::abs(*value) >= limits::coordinate
                  : !entry.text.empty() && !is_dash(entry.text)) {
            source.fail(entry.line, fmt::format("{} is not a length.", excerpt(entry.text)));
        }
    }
    column.unit = in_feet ? Unit::ft : unit;
    return column;
}

std::vector<Vec2> paired(const std::vector<std::optional<double>>& first,
                         const std::vector<std::optional<double>>& second) {
    std::vector<Vec2> pairs;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] && second[i]) {
            pairs.push_back({*first[i], *second[i]});
        }
    }
    return pairs;
}

LineList::LineList(const Rows& rows, std::size_t width, const Source& source)
    : rows_(rows), source_(source) {
    if (points().size() < 2 || points().size() > limits::stations) {
        source.fail(title().line, "Two or more points must follow this title, one to a line.");
    }
    for (const Grid::Row* row : points()) {
        if (row->width() != width && width_before_remark(*row) != width) {
            source.fail(row->line, fmt::format("A point of {} needs {} values.",
                                               excerpt(title().text), width));
        }
    }
}

bool LineList::has_heading() const {
    return rows_.size() > 1 && !parse_label(rows_[1]->cell(0)) && !rows_[1]->text.empty();
}

std::span<const Grid::Row* const> LineList::points() const {
    return std::span(rows_).subspan(has_heading() ? 2 : 1);
}

AxisTitle LineList::heading(std::size_t column) const {
    return parse_title(has_heading() ? rows_[1]->cell(column) : "");
}

Column LineList::column(std::size_t index) const {
    std::vector<Entry> entries;
    for (const Grid::Row* row : points()) {
        entries.push_back({row->cell(index), row->line});
    }
    const std::optional<Unit> unit = has_heading() ? unit_in(rows_[1]->cell(index)) : std::nullopt;
    return column_of(entries, unit ? unit : unit_in(title().text), source_);
}

std::pair<Column, Column> LineList::x_and_z() const {
    std::pair columns{column(0), column(1)};
    const Label::Axis first = heading(0).axis;
    // A run round a dome may have its x in order, but they are then far greater than its heights.
    const bool round_dome =
        dips_once(columns.second) && columns.first.greatest() > 5 * columns.second.greatest();
    if (first == Label::Axis::waterline ||
        (first == Label::Axis::unknown && rises_or_falls(columns.first) &&
         !rises_or_falls(columns.second) && !round_dome)) {
        std::swap(columns.first, columns.second);
    }
    return columns;
}

}  // namespace hullvar::io
