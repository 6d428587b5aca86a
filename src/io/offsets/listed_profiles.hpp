#pragma once

#include <map>

#include "io/format_table.hpp"
#include "io/tables/blocks.hpp"

/// The stem and stern profiles that a point list may carry, each under its own title.
namespace hullvar::io {

/// A file's rows, with those of the profiles set apart.
struct RowsAndProfiles {
    Rows rows;
    std::map<Label::Mark, Rows> profiles;
};

/// A title with no pairs of values under it is only a remark, and stays among the rows.
RowsAndProfiles set_profiles_apart(const Grid& grid);

/// How the file's x and z became those of the reading's points.
struct PointScales {
    double x = 1;
    double z = 1;
};

/// Puts the profiles, which are measured as the points are, into `reading.lines`. Throws InputError
/// for one that is not at its end of the hull.
void read_listed_profiles(const std::map<Label::Mark, Rows>& profiles, PointScales scales,
                          const ReadOptions& options, Reading& reading, const Source& source);

}  // namespace hullvar::io
