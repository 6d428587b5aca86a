#include "io/tables/outlines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/profiles.hpp"
#include "io/tables/buttocks.hpp"
#include "io/tables/table_profiles.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

using Values = std::vector<std::optional<double>>;

/// The points in rising order of x, which is not repeated; none unless there are two.
std::vector<Vec2> line_from_aft(const Values& x, const Values& values) {
    std::vector<Vec2> points = paired(x, values);
    std::ranges::stable_sort(points, {}, &Vec2::x);
    points.erase(
        std::unique(points.begin(), points.end(), [](Vec2 a, Vec2 b) { return b.x - a.x < 1e-9; }),
        points.end());
    return points.size() > 1 ? points : std::vector<Vec2>();
}

class OutlineReader {
public:
    using Mark = Label::Mark;

    OutlineReader(const TableFrame& frame, const ReadOptions& options, const Source& source,
                  Notes& notes)
        : frame_(frame),
          options_(options),
          source_(source),
          notes_(notes),
          half_beam_(frame.half_beam()) {}

    void read_line(const ExtraLine& line) {
        const Mark mark = line.label.mark;
        const Column column = column_of(line.entries, line.unit, source_);
        const Values x(frame_.stations.x.begin(), frame_.stations.x.end());
        if (mark == Mark::deck) {
            lines_.deck_breadth = line_from_aft(x, frame_.breadths(column));
        } else if (mark == Mark::deck_height) {
            lines_.deck_height = line_from_aft(x, frame_.tall_heights(column));
        } else if (mark == Mark::stem || mark == Mark::stern) {
            read_profile(profile_row(column, mark));
        } else if (!read_bottom_or_side({x}, column, mark)) {
            notes_.warn(fmt::format(
                "Line {}: {} does not agree with the half-breadths, and is not read. It must hold "
                "{}.",
                line.label.line, excerpt(line.label.text), what_it_holds(mark)));
        }
    }

    void read_list(const Rows& rows, Mark mark) {
        const LineList list(rows, mark == Mark::deck ? 3 : 2, source_);
        if (mark == Mark::deck) {
            read_deck_list(list);
        } else if (mark == Mark::stem || mark == Mark::stern) {
            const auto [x, z] = list.x_and_z();
            read_profile(
                {mark == Mark::stem, x, frame_.tall_heights(z),
                 contains_any(letters_of(list.title().text), {"forwardofap", "forwardoftheap"})});
        } else {
            const std::size_t first = list.heading(1).axis == Label::Axis::station ? 1 : 0;
            if (!read_bottom_or_side(list_positions(list, first), list.column(1 - first), mark)) {
                source_.fail(list.title().line,
                             fmt::format("{} does not agree with the half-breadths. Give its "
                                         "stations as the table does, and then {}.",
                                         excerpt(list.title().text), what_it_holds(mark)));
            }
        }
    }

    GivenLines finish() && {
        if (!lines_.deck_breadth.empty() && lines_.deck_height.empty()) {
            notes_.warn(
                "The deck's half-breadths are not read, since it has no heights. Add them, "
                "under the label \"Deck height\".");
            lines_.deck_breadth.clear();
        }
        return std::move(lines_);
    }

private:
    static const char* what_it_holds(Mark mark) {
        return mark == Mark::keel           ? "the heights at which the sections start"
               : mark == Mark::flat_of_side ? "the heights at which the side becomes flat"
                                            : "the half-breadths of the flat";
    }

    /// A row of the table has an x for each waterline, and those may be in any order.
    TypedProfile profile_row(const Column& x, Mark mark) const {
        TypedProfile profile{mark == Mark::stem, {{}, x.unit, x.line}};
        const Values z(frame_.waterlines.z.begin(), frame_.waterlines.z.end());
        for (const Vec2 point : line_from_aft(z, x.values)) {
            profile.z.emplace_back(point.x);
            profile.x.values.emplace_back(point.y);
        }
        return profile;
    }

    void read_profile(const TypedProfile& profile) {
        try {
            place_profile(profile, frame_, options_.flip_x, lines_, source_, notes_);
        } catch (const InputError&) {
            // A faulty profile does no harm if an option takes its place.
            if ((profile.stem ? options_.stem_profile : options_.stern_profile).empty()) {
                throw;
            }
        }
    }

    /// The ways to read a list's column of stations as x, the likeliest first.
    std::vector<Values> list_positions(const LineList& list, std::size_t column) const {
        const StationPlaces& stations = frame_.stations;
        const AxisTitle title = list.heading(column);
        const double lpp = stations.lpp.value_or(0);
        const double midship = stations.midship.value_or(lpp / 2);
        const double forward = stations.intervals || stations.factor > 0 ? 1 : -1;
        // With no `size`, the numbers are those of the table's own stations.
        const auto positions = [&](std::optional<double> size) {
            Values x;
            for (const Grid::Row* row : list.points()) {
                const std::optional<Label> label = parse_label(row->cell(column));
                if (!label || label->is_extra() ||
                    (!label->value && (lpp == 0 || label->mark > Mark::fp))) {
                    source_.fail(row->line,
                                 fmt::format("{} is not a station.", excerpt(row->cell(column))));
                }
                const double side = label->mark == Mark::ap ? -1 : label->mark == Mark::fp ? 1 : 0;
                const auto named = title.lengths ? std::nullopt : frame_.station_named(*label);
                x.emplace_back(!label->value ? midship + side * lpp / 2
                               : size        ? forward * *size * *label->value
                               : named       ? stations.x[*named]
                                             : stations.origin + stations.factor * *label->value);
            }
            return x;
        };
        if (title.lengths && title.unit) {
            return {positions(metres_in(*title.unit))};
        }
        std::vector<Values> readings{
            positions(1), positions(metres_in(unit_in(list.title().text).value_or(Unit::m)))};
        if (!title.lengths || !stations.intervals) {
            readings.insert(readings.begin(), positions(std::nullopt));
        }
        return readings;
    }

    /// Rows of a station as the table has them, a half-breadth and a height.
    void read_deck_list(const LineList& list) {
        const std::size_t z = list.heading(1).axis == Label::Axis::waterline ? 1 : 2;
        const Values x = list_positions(list, 0).front();
        lines_.deck_breadth = line_from_aft(x, frame_.breadths(list.column(3 - z)));
        lines_.deck_height = line_from_aft(x, frame_.tall_heights(list.column(z)));
        const double length = frame_.table.rows.back().x - frame_.table.rows.front().x;
        const std::vector<Vec2>& deck = lines_.deck_height;
        if (deck.empty() ||
            !Interval{0.7, 1.3}.contains((deck.back().x - deck.front().x) / length)) {
            source_.fail(list.title().line,
                         "The deck line does not span the hull. Give its stations "
                         "as the table does, then half-breadths and heights.");
        }
    }

    /// The number of the line's points through which the shell cannot pass.
    std::size_t misses_of(const std::vector<Vec2>& line, Mark mark) const {
        const double bottom = std::max(0.0, frame_.table.waterlines.front());
        return std::ranges::count_if(line, [&](Vec2 point) {
            return mark == Mark::flat_of_bottom
                       ? point.y != 0 && !frame_.may_be_on_shell({point.x, point.y, bottom})
                       : !frame_.may_be_on_shell(
                             {point.x, mark == Mark::keel ? 0 : half_beam_, point.y});
        });
    }

    /// Takes the keel, the flat of bottom or the flat of side, in the reading that agrees best with
    /// the half-breadths. False if even in that one a third of its points do not.
    bool read_bottom_or_side(const std::vector<Values>& positions, const Column& column,
                             Mark mark) {
        std::vector<std::vector<Vec2>> readings;
        for (const Values& x : positions) {
            if (mark == Mark::flat_of_bottom) {
                readings.push_back(line_from_aft(x, frame_.breadths(column)));
                continue;
            }
            for (const Unit unit : frame_.height_units(column)) {
                readings.push_back(line_from_aft(x, column.scaled(metres_in(unit))));
            }
        }
        const std::vector<Vec2>& best = *std::ranges::min_element(
            readings, {}, [&](const std::vector<Vec2>& line) { return misses_of(line, mark); });
        if (3 * misses_of(best, mark) > best.size()) {
            return false;
        }
        if (mark == Mark::keel) {
            add_to_keel(lines_, best);
        } else {
            (mark == Mark::flat_of_side ? lines_.flat_of_side : lines_.flat_of_bottom) = best;
        }
        return true;
    }

    const TableFrame& frame_;
    const ReadOptions& options_;
    const Source& source_;
    Notes& notes_;
    double half_beam_;
    GivenLines lines_;
};

}  // namespace

GivenLines read_outlines(std::vector<ExtraLine> lines, const Blocks& blocks,
                         const TableFrame& frame, const ReadOptions& options, const Source& source,
                         Notes& notes) {
    std::ranges::move(lines_of_heights(blocks, frame, source, notes), std::back_inserter(lines));
    OutlineReader reader(frame, options, source, notes);
    for (const ExtraLine& line : lines) {
        if (line.label.mark != Label::Mark::buttock) {
            reader.read_line(line);
        }
    }
    for (const auto& [mark, rows] : blocks.outlines) {
        reader.read_list(rows, mark);
    }
    GivenLines given = std::move(reader).finish();
    given.buttocks = read_buttocks(lines, frame, source, notes);
    return given;
}

}  // namespace hullvar::io
