#include "io/offsets/listed_profiles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/profiles.hpp"
#include "io/tables/line_values.hpp"
#include "io/transform.hpp"

namespace hullvar::io {

RowsAndProfiles set_profiles_apart(const Grid& grid) {
    const auto is_pair = [](const Grid::Row& row) {
        return width_before_remark(row) == 2 && row.text.empty();
    };
    RowsAndProfiles result;
    for (auto row = grid.rows.begin(); row != grid.rows.end(); ++row) {
        const std::optional<Label::Mark> mark = list_title(*row);
        const bool is_profile = mark == Label::Mark::stem || mark == Label::Mark::stern;
        auto first = row + 1;
        if (is_profile && first != grid.rows.end() && !first->text.empty()) {
            ++first;  // Its heading.
        }
        if (!mark || !is_profile || first == grid.rows.end() || !is_pair(*first)) {
            result.rows.push_back(&*row);
            continue;
        }
        Rows& list = result.profiles[*mark];
        for (const auto end = std::find_if_not(first, grid.rows.end(), is_pair); row != end;
             ++row) {
            list.push_back(&*row);
        }
        --row;
    }
    return result;
}

void read_listed_profiles(const std::map<Label::Mark, Rows>& profiles, PointScales scales,
                          const ReadOptions& options, Reading& reading, const Source& source) {
    const Box box = bounds_of(reading.geometry);
    const double own_size = metres_in(reading.unit.value_or(options.units.value_or(Unit::m)));
    for (const auto& [mark, rows] : profiles) {
        const bool stem = mark == Label::Mark::stem;
        const char* name = stem ? "stem" : "stern";
        const auto [x, z] = LineList(rows, 2, source).x_and_z();
        const std::vector<Vec2> run =
            paired(x.scaled(scales.x * (x.unit ? metres_in(*x.unit) / own_size : 1)),
                   z.scaled(z.unit ? metres_in(*z.unit) / own_size : scales.z));
        // With --flip-x, the file's bow may be at its lower x.
        const bool fore = options.flip_x && !is_at_end(run, box, stem) ? !stem : stem;
        if (!is_at_end(run, box, fore)) {
            if (!(stem ? options.stem_profile : options.stern_profile).empty()) {
                continue;
            }
            source.fail(
                rows[0]->line,
                fmt::format("The {} profile is not at that end of the hull. Give its x and z "
                            "as those of the points are, or --flip-x if x grows aft.",
                            name));
        }
        reading.bow_known = true;
        if (!put_profile(reading.lines, run, fore)) {
            reading.notes.warn(fmt::format(
                "Line {}: the points of the {} profile rise and fall, so they are taken "
                "in order of height.",
                rows[0]->line, name));
        }
    }
}

}  // namespace hullvar::io
