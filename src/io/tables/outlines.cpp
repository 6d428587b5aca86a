#include "io/tables/outlines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/limits.hpp"
#include "io/tables/matrix.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

using Mark = Label::Mark;

/// Numbers of an outline as the file has them, with what it says of their unit.
struct Column {
    std::vector<std::optional<double>> values;
    std::optional<Unit> unit;
    int line = 0;
};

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

/// Pairs of values that are both there, in rising order of the first, which is not repeated.
std::vector<Vec2> paired(const std::vector<std::optional<double>>& first,
                         const std::vector<std::optional<double>>& second) {
    std::vector<Vec2> pairs;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (first[i] && second[i]) {
            pairs.push_back({*first[i], *second[i]});
        }
    }
    std::stable_sort(pairs.begin(), pairs.end(), [](Vec2 a, Vec2 b) { return a.x < b.x; });
    pairs.erase(
        std::unique(pairs.begin(), pairs.end(), [](Vec2 a, Vec2 b) { return b.x - a.x < 1e-9; }),
        pairs.end());
    return pairs.size() > 1 ? pairs : std::vector<Vec2>();
}

std::vector<std::optional<double>> mapped(const Column& column, double factor, double origin = 0) {
    std::vector<std::optional<double>> values = column.values;
    for (std::optional<double>& value : values) {
        value = value ? std::optional(origin + factor * *value) : value;
    }
    return values;
}

class OutlineReader {
public:
    OutlineReader(const TableFrame& frame, const Source& source, Notes& notes)
        : frame_(frame), table_(frame.table), source_(source), notes_(notes) {}

    /// In the unit that brings the highest of them nearest to the top of the table.
    std::vector<std::optional<double>> heights(const Column& column) const {
        const double highest =
            std::max_element(column.values.begin(), column.values.end())->value_or(0);
        const auto misfit = [&](Unit unit) {
            return std::abs(std::log(highest * metres_in(unit) / table_.waterlines.back()));
        };
        const Unit unit = std::min({frame_.waterlines.unit, frame_.breadth_unit, Unit::m, Unit::mm},
                                   [&](Unit a, Unit b) { return misfit(a) < misfit(b); });
        return mapped(column, metres_in(column.unit.value_or(unit)));
    }

    std::vector<std::optional<double>> breadths(const Column& column) const {
        return mapped(column, column.unit ? metres_in(*column.unit) : frame_.breadth_factor);
    }

    /// Tables measure a profile from either perpendicular or from midship, forward or aft. The way
    /// that ends each waterline where the half-breadths say it ends is the one meant.
    std::vector<Vec2> profile(const Column& x, const std::vector<std::optional<double>>& z,
                              Mark end) const {
        const StationPlaces& stations = frame_.stations;
        const double lpp = stations.lpp.value_or(table_.rows.back().x - table_.rows.front().x);
        const double ap = stations.midship.value_or(lpp / 2) - lpp / 2;
        std::vector<std::pair<double, std::string_view>> sizes;
        for (const Unit unit : {frame_.breadth_unit == Unit::ft ? Unit::ft : Unit::m, Unit::m,
                                frame_.breadth_unit, Unit::mm}) {
            // Any numbers at all would fit, as millimetres, near a perpendicular.
            if (unit != Unit::mm || x.unit || std::ranges::any_of(x.values, [&](auto value) {
                    return std::abs(value.value_or(0)) > 1.2 * lpp;
                })) {
                sizes.emplace_back(metres_in(x.unit.value_or(unit)),
                                   unit_name(x.unit.value_or(unit)));
            }
        }
        if (stations.intervals && !x.unit) {
            sizes.emplace_back(std::abs(stations.factor), "stations");
        }
        const std::array<std::pair<double, const char*>, 3> origins{
            {{ap, "the AP"}, {ap + lpp, "the FP"}, {ap + lpp / 2, "midship"}}};
        const char* name = end == Mark::stem ? "stem" : "stern";
        for (const auto& [size, size_name] : sizes) {
            for (const auto& [origin, origin_name] : origins) {
                for (const double sign : {1.0, -1.0}) {
                    std::vector<Vec2> points = paired(z, mapped(x, sign * size, origin));
                    for (Vec2& point : points) {
                        std::swap(point.x, point.y);
                    }
                    if (fits_table(points, end, lpp)) {
                        notes_.assume(fmt::format("The {} profile is in {}, {} of {}.", name,
                                                  size_name, sign > 0 ? "forward" : "aft",
                                                  origin_name));
                        return points;
                    }
                }
            }
        }
        source_.fail(x.line, fmt::format("The {} profile does not end the waterlines where the "
                                         "half-breadths do. Give it as two or more distances "
                                         "forward of the AP, and heights above the baseline.",
                                         name));
    }

    /// Rows of x and z, under an optional heading that may put z first.
    std::vector<Vec2> profile_list(const Rows& rows, Mark end) const {
        std::vector<Column> columns = list_columns(rows, 2);
        if (heading_of(rows, 0).axis == Label::Axis::waterline ||
            (heading_of(rows, 0).axis == Label::Axis::unknown && is_rising(columns[0]) &&
             !is_rising(columns[1]))) {
            std::swap(columns[0], columns[1]);
        }
        return profile(columns[0], heights(columns[1]), end);
    }

    /// Rows of a station as the table has them, a half-breadth and a height.
    void deck_list(const Rows& rows, GivenLines& outlines) const {
        std::vector<Column> columns = list_columns(rows, 3);
        if (heading_of(rows, 1).axis == Label::Axis::waterline) {
            std::swap(columns[1], columns[2]);
        }
        const StationPlaces& stations = frame_.stations;
        std::vector<std::optional<double>> x;
        for (const Grid::Row* row : std::span(rows).last(columns[1].values.size())) {
            const std::optional<Label> label = parse_label(row->cell(0));
            const double lpp = stations.lpp.value_or(0);
            const double midship = stations.midship.value_or(lpp / 2);
            if (!label || (!label->value && (lpp == 0 || label->mark > Mark::fp))) {
                source_.fail(row->line, fmt::format("{} is not a station.", excerpt(row->cell(0))));
            }
            const AxisTitle title = heading_of(rows, 0);
            x.emplace_back(!label->value ? midship + lpp / 2 *
                                                         (label->mark == Mark::ap   ? -1
                                                          : label->mark == Mark::fp ? 1
                                                                                    : 0)
                           : title.lengths && stations.intervals
                               ? *label->value * metres_in(title.unit.value_or(Unit::m))
                               : stations.origin + stations.factor * *label->value);
        }
        outlines.deck_breadth = paired(x, breadths(columns[1]));
        outlines.deck_height = paired(x, heights(columns[2]));
        const Interval reach{table_.rows.front().x, table_.rows.back().x};
        const std::vector<Vec2>& deck = outlines.deck_height;
        if (deck.empty() ||
            !Interval{0.7, 1.3}.contains((deck.back().x - deck.front().x) / reach.length())) {
            source_.fail(rows[0]->line,
                         "The deck line does not span the hull. Give its stations "
                         "as the table does, then half-breadths and heights.");
        }
    }

private:
    static bool has_heading(const Rows& rows) {
        return rows.size() > 1 && !parse_label(rows[1]->cell(0)) && !rows[1]->text.empty();
    }

    static AxisTitle heading_of(const Rows& rows, std::size_t column) {
        return parse_title(has_heading(rows) ? rows[1]->cell(column) : "");
    }

    static bool is_rising(const Column& column) {
        return std::is_sorted(column.values.begin(), column.values.end()) ||
               std::is_sorted(column.values.rbegin(), column.values.rend());
    }

    /// The first row is the list's title. A deck's first column is left for the caller.
    std::vector<Column> list_columns(const Rows& rows, std::size_t count) const {
        const auto points = std::span(rows).subspan(has_heading(rows) ? 2 : 1);
        if (points.size() < 2 || points.size() > limits::stations) {
            source_.fail(rows[0]->line,
                         "Two or more points must follow this title, one to a line.");
        }
        std::vector<Column> columns(count);
        for (std::size_t k = count - 2; k < count; ++k) {
            std::vector<Entry> entries;
            for (const Grid::Row* row : points) {
                if (row->width() != count) {
                    source_.fail(row->line, fmt::format("A point of {} needs {} values.",
                                                        excerpt(rows[0]->text), count));
                }
                entries.push_back({row->cell(k), row->line});
            }
            const std::optional<Unit> unit = heading_of(rows, k).unit;
            columns[k] = column_of(entries, unit ? unit : unit_in(rows[0]->text), source_);
        }
        return columns;
    }

    bool fits_table(const std::vector<Vec2>& points, Mark end, double lpp) const {
        const double outward = end == Mark::stem ? 1 : -1;
        const double slack = 0.005 * lpp;
        std::size_t checked = 0;
        for (const Vec2& point : points) {
            const double last = end == Mark::stem ? table_.rows.back().x : table_.rows.front().x;
            if (!Interval{-0.4, 0.12}.contains(outward * (point.x - last) / lpp)) {
                return false;
            }
        }
        for (std::size_t j = 0; j < table_.waterlines.size() && !points.empty(); ++j) {
            const double z = table_.waterlines[j];
            const auto above = std::find_if(points.begin(), points.end(),
                                            [&](Vec2 point) { return point.y >= z - 1e-9; });
            if (above == points.end() || (above == points.begin() && above->y > z + 1e-9)) {
                continue;
            }
            // Between two of its points, the profile may be anywhere from one to the other.
            Interval reach;
            reach.add(outward * above->x);
            reach.add(outward * (above->y > z + 1e-9 ? above[-1].x : above->x));
            Interval hull;
            for (const OffsetTable::Row& row : table_.rows) {
                if (row.half_breadths[j].value_or(0) > 0) {
                    hull.add(outward * row.x);
                }
            }
            const bool passes_gap = std::any_of(
                table_.rows.begin(), table_.rows.end(), [&](const OffsetTable::Row& row) {
                    return outward * row.x > hull.high && outward * row.x < reach.low - slack;
                });
            if (!hull.empty() && (reach.high < hull.high - slack || passes_gap)) {
                return false;
            }
            checked += hull.empty() ? 0 : 1;
        }
        return checked > 0;
    }

    const TableFrame& frame_;
    const OffsetTable& table_;
    const Source& source_;
    Notes& notes_;
};

/// Takes out the rows of `cells` whose labels are not stations or waterlines.
void take_extra_rows(Axis& axis, Matrix& cells, std::vector<ExtraLine>& lines) {
    for (std::size_t i = axis.labels.size(); i-- > 0;) {
        if (axis.labels[i].is_extra()) {
            lines.push_back({axis.labels[i], cells[i]});
            axis.labels.erase(axis.labels.begin() + static_cast<std::ptrdiff_t>(i));
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

}  // namespace

std::vector<ExtraLine> take_extra_lines(Layout& layout, const Source& source) {
    const int last_line = layout.cells.back().back().line;
    const std::vector<Label> waterlines = layout.waterlines.labels;
    std::vector<ExtraLine> lines;
    take_extra_rows(layout.stations, layout.cells, lines);
    const std::size_t rows = lines.size();
    for (ExtraLine& line : lines) {
        std::size_t j = 0;
        std::erase_if(line.entries, [&](const Entry&) { return waterlines[j++].is_extra(); });
    }
    if (layout.cells.size() > 1) {
        Matrix columns = transposed(layout.cells);
        take_extra_rows(layout.waterlines, columns, lines);
        layout.cells = transposed(columns);
    }
    if (layout.cells.size() < 2 || layout.cells[0].size() < 2) {
        source.fail(
            last_line,
            "The table has only one station or waterline. A hull needs at least two of each.");
    }
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Label& label = lines[i].label;
        if ((label.axis == Label::Axis::station) != (i < rows)) {
            source.fail(label.line, fmt::format("{} belongs among the {}.", excerpt(label.text),
                                                i < rows ? "waterlines" : "stations"));
        }
    }
    return lines;
}

GivenLines read_outlines(const std::vector<ExtraLine>& lines, const Blocks& blocks,
                         const TableFrame& frame, const Source& source, Notes& notes) {
    const OutlineReader reader(frame, source, notes);
    const std::vector<std::optional<double>> x(frame.stations.x.begin(), frame.stations.x.end());
    const std::vector<std::optional<double>> z(frame.waterlines.z.begin(),
                                               frame.waterlines.z.end());
    GivenLines outlines;
    for (const auto& [label, entries] : lines) {
        const Column column = column_of(entries, label.unit, source);
        if (label.mark == Mark::deck) {
            outlines.deck_breadth = paired(x, reader.breadths(column));
        } else if (label.mark == Mark::deck_height || label.mark == Mark::keel) {
            (label.mark == Mark::keel ? outlines.keel : outlines.deck_height) =
                paired(x, reader.heights(column));
        } else {
            (label.mark == Mark::stem ? outlines.stem : outlines.stern) =
                reader.profile(column, z, label.mark);
        }
    }
    for (const auto& [mark, rows] : blocks.outlines) {
        if (mark == Mark::deck) {
            reader.deck_list(rows, outlines);
        } else {
            (mark == Mark::stem ? outlines.stem : outlines.stern) = reader.profile_list(rows, mark);
        }
    }
    if (!outlines.deck_breadth.empty() && outlines.deck_height.empty()) {
        notes.warn(
            "The deck's half-breadths are not read, since it has no heights. Add them, "
            "under the label \"Deck height\".");
    }
    return outlines;
}

}  // namespace hullvar::io
