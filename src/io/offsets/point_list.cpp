#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "io/limits.hpp"
#include "io/offsets/export.hpp"
#include "io/offsets/export_profiles.hpp"
#include "io/offsets/heading.hpp"
#include "io/offsets/listed_points.hpp"
#include "io/offsets/listed_profiles.hpp"
#include "io/offsets/point_columns.hpp"
#include "io/offsets/readers.hpp"
#include "io/offsets/sections.hpp"
#include "io/tables/axes.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

std::size_t number_count(const Grid::Row& row) {
    return std::count_if(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
        return !cell.empty() && (plain_number(cell) || feet_and_inches(cell));
    });
}

/// A line that is meant as a point, though it may not be a sound one.
bool is_point_row(const Grid::Row& row, const std::optional<PointColumns>& columns, bool begun) {
    if (row.text.empty()) {
        return begun || columns || row.width() > 1;
    }
    if (row.comment || gives_particular(row)) {
        return false;
    }
    const auto is_short_word = [&](std::size_t column) {
        return !row.cell(column).empty() && row.cell(column).size() < 10 &&
               row.cell(column)[0] != '(' && row.cell(column)[0] != '[' &&
               !unit_named(lower_case(row.cell(column)));
    };
    return number_count(row) >= (columns || begun ? 2 : 3) ||
           (columns && row.width() <= columns->count &&
            std::all_of(columns->xyz.begin(), columns->xyz.end(), is_short_word));
}

/// `above` stands in for an x that is left blank.
ListedPoint read_listed_point(const Grid::Row& row, const PointColumns& columns,
                              const ListedPoint* above, const Source& source) {
    if (row.cells.size() <= *std::max_element(columns.xyz.begin(), columns.xyz.end())) {
        source.fail(row.line, "This line lacks one of x, y and z: it seems to be cut short.");
    }
    const bool mark_follows =
        !columns.kind && row.width() == columns.count + 1 && kind_named(row.cell(columns.count));
    if (row.width() > columns.count && !mark_follows) {
        source.fail(row.line,
                    "This line has more values than there are columns. With commas "
                    "between the values, decimals need points.");
    }
    const auto coordinate = [&](std::size_t axis) {
        const std::string_view cell = row.cell(columns.xyz[axis]);
        std::optional<double> value = typed_number(cell);
        value = value ? value : feet_and_inches(cell);
        if (!value) {
            source.fail(row.line, cell.empty() ? fmt::format("{} is missing.", "xyz"[axis])
                                               : fmt::format("{} is {}, which is not a number.",
                                                             "xyz"[axis], excerpt(cell)));
        }
        if (std::abs(*value) >= limits::coordinate) {
            source.fail(row.line, fmt::format("{} is too large for a coordinate.", excerpt(cell)));
        }
        return *value;
    };
    ListedPoint listed{0, std::nullopt, columns.station ? row.cell(*columns.station) : ""};
    if (above != nullptr && row.cell(columns.xyz[0]).empty()) {
        listed = {above->x, std::nullopt, above->station};
    } else if (!columns.numbered) {
        listed.x = coordinate(0);
    }
    if (row.cell(columns.xyz[1]).empty() && row.cell(columns.xyz[2]).empty()) {
        return listed;
    }
    const std::string_view mark = row.cell(columns.kind.value_or(columns.count));
    const std::optional<PointKind> kind = kind_named(mark);
    if (!kind) {
        source.fail(row.line, fmt::format("{} is not a kind of point. Use knuckle, tangent or "
                                          "smooth, or leave it empty.",
                                          excerpt(mark)));
    }
    listed.point = {coordinate(1), coordinate(2), *kind};
    return listed;
}

/// Sets the reading's unit to that of x, and returns the factors that bring y and z to it.
Yz common_unit(const PointColumns& columns, const Heading& heading, Reading& reading) {
    const auto first_of = [&](std::optional<Unit> column, std::optional<Unit> note) {
        return column ? column : note ? note : heading.unit;
    };
    const std::array units{first_of(columns.units[0], heading.x_unit),
                           first_of(columns.units[1], heading.y_unit),
                           first_of(columns.units[2], heading.z_unit)};
    reading.unit = units[0] ? units[0] : units[1] ? units[1] : units[2];
    const auto factor = [&](std::optional<Unit> unit) {
        return unit ? metres_in(*unit) / metres_in(*reading.unit) : 1;
    };
    return {factor(units[1]), factor(units[2])};
}

/// Turns the stations' numbers into distances, in the unit of y and z.
void place_numbered(std::vector<ListedPoint>& listed, const std::vector<const Grid::Row*>& rows,
                    const Heading& heading, const ReadOptions& options, Reading& reading,
                    const Source& source) {
    if (!options.units && !reading.unit) {
        reading.notes.assume("The coordinates are in metres (--units).");
    }
    const Unit unit = options.units.value_or(reading.unit.value_or(Unit::m));
    Axis axis{{}, {.axis = Label::Axis::station}};
    std::map<std::string_view, std::size_t> places;
    Known known{.breadth_unit = unit};
    for (std::size_t i = 0; i < listed.size(); ++i) {
        const std::optional<Label> label = parse_label(listed[i].station, rows[i]->line);
        if (!label || label->is_extra() || places.size() > limits::stations) {
            source.fail(rows[i]->line,
                        fmt::format("{} is not a station.", excerpt(listed[i].station)));
        }
        if (places.emplace(listed[i].station, places.size()).second) {
            axis.labels.push_back(*label);
        }
        known.beam = std::max(
            known.beam, 2 * metres_in(unit) * std::abs(listed[i].point.value_or(OffsetPoint()).y));
    }
    if (options.lpp || heading.lpp) {
        known.lpp = options.lpp
                        ? *options.lpp / options.scale.value_or(1)
                        : heading.lpp->value *
                              metres_in(heading.lpp->unit.value_or(
                                  heading.lpp->value < 600 && unit != Unit::ft ? Unit::m : unit));
    }
    const StationPlaces stations =
        place_stations(axis, known, heading, options, true, source, reading.notes);
    for (ListedPoint& item : listed) {
        item.x = stations.x[places.at(item.station)] / metres_in(unit);
    }
    reading.unit = unit;
    reading.needs_lpp = stations.needs_lpp;
    reading.bow_known = stations.bow_known;
    if (stations.midship) {
        reading.midship = *stations.midship / metres_in(unit);
        reading.lpp = Length{*stations.lpp, Unit::m};
    }
}

}  // namespace

bool is_point_list(const Source& source) {
    std::size_t triples = 0;
    std::size_t others = 0;
    std::size_t wide = 0;
    for (const Grid::Row* each : set_profiles_apart(source.grid()).rows) {
        const Grid::Row& row = *each;
        if (named_columns(row)) {
            return wide < 2;  // Or it heads the deck line under a table.
        }
        const std::size_t count = row.comment || gives_particular(row) ? 0 : number_count(row);
        const auto is_label = [&](std::size_t i) {
            // "B 32.2" may be the beam, in a line of particulars.
            const std::optional<Label> label = parse_label(row.cell(i));
            return label && label->mark != Label::Mark::buttock;
        };
        if (triples == 0 && !row.comment && count < 3 && is_label(1) && is_label(2)) {
            return false;  // The heading of a table.
        }
        triples += count == 3 && row.width() <= 4 ? 1 : 0;
        wide += count > 3 ? 1 : 0;
        others += count > 1 && count != 3 ? 1 : 0;
        if (triples + others > 1000) {
            break;
        }
    }
    return triples > 3 * others;
}

Reading read_point_list(const Source& source, const ReadOptions& options) {
    const Grid& grid = source.grid();
    Heading heading;
    std::optional<PointColumns> columns;
    std::vector<const Grid::Row*> rows;
    const RowsAndProfiles parts = set_profiles_apart(grid);
    for (const Grid::Row* each : parts.rows) {
        const Grid::Row& row = *each;
        if (const std::optional<PointColumns> named = named_columns(row)) {
            if (!rows.empty() && (!columns || named->xyz != columns->xyz)) {
                source.fail(row.line, "The columns change here. Give one heading, above them all.");
            }
            columns = named;
        } else if (columns && rows.empty() && take_units(row, *columns)) {
            continue;
        } else if (is_point_row(row, columns, !rows.empty())) {
            rows.push_back(&row);
            if (rows.size() > limits::points) {
                source.fail(row.line, fmt::format("The file has more than the limit of {} points.",
                                                  limits::points));
            }
        } else {
            heading.read(row, source);
        }
    }
    if (rows.empty()) {
        source.fail(grid.rows.empty() ? 1 : grid.rows.back().line, "The file has no points.");
    }
    Reading reading;
    if (!columns || (!options.columns.empty() && columns->count <= options.columns.size() + 1)) {
        const PointColumns found = inferred_columns(rows, options.columns, reading.notes);
        const auto units = columns ? columns->units : found.units;
        columns = found;
        columns->units = units;
    }
    if (options.stations && !columns->numbered) {
        columns->numbered = true;
        columns->station = columns->xyz[0];
    }
    // Merged cells give x only for each section's first point.
    const bool merged =
        2 * std::ranges::count_if(
                rows, [&](const Grid::Row* row) { return row->cell(columns->xyz[0]).empty(); }) >=
        std::ssize(rows);
    heading.give_to(reading);
    const Yz factors = common_unit(*columns, heading, reading);
    std::vector<ListedPoint> listed;
    for (const Grid::Row* row : rows) {
        ListedPoint& item = listed.emplace_back(read_listed_point(
            *row, *columns, merged && !listed.empty() ? &listed.back() : nullptr, source));
        if (item.point) {
            item.point->y *= factors.y;
            item.point->z *= factors.z;
        }
    }
    if (feet_and_inches(rows.back()->cell(columns->xyz[2]))) {
        reading.unit = Unit::ft;
    }

    PointScales scales{.z = factors.z};
    if (columns->numbered) {
        place_numbered(listed, rows, heading, options, reading, source);
    } else if ((columns->aftward || heading.aftward) && !options.flip_x && !heading.ap) {
        for (ListedPoint& item : listed) {
            item.x = 0 - item.x;
        }
        scales.x = -1;
        reading.bow_known = true;
        reading.notes.assume("The file's x grows toward the stern, so its sign is changed.");
    }

    std::optional<Offsets> offsets = sections_of_points(listed, reading.notes);
    if (!offsets) {
        source.fail(rows[1]->line,
                    "The points do not form sections. Give the points of one "
                    "section the same x, and check the order of the columns.");
    }
    set_sections(reading, std::move(*offsets), source, rows.back()->line);
    if (!reading.needs_lpp) {
        read_listed_profiles(parts.profiles, scales, options, reading, source);
    }
    return reading;
}

std::string write_point_list(const Opened& hull, const Output& output, Notes& notes) {
    CellTable table{"Points", {"x", "y", "z", "kind"}, {}, heading_lines(hull.design)};
    const int decimals = export_decimals(hull.design) + 2;
    const Parent exported = export_points_and_profiles(hull, output, notes);
    for (const Station& station : std::get<Offsets>(exported.geometry).stations) {
        const Cell x(station.x, decimals);
        if (station.points.empty()) {
            table.rows.push_back({x, {}, {}, {}});
        }
        for (const OffsetPoint& point : station.points) {
            table.rows.push_back(
                {x, {point.y, decimals}, {point.z, decimals}, std::string(kind_name(point.kind))});
        }
    }
    add_profile_lists(table, exported.lines, decimals);
    return separated_file(output.file, table);
}

}  // namespace hullvar::io
