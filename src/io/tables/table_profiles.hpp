#pragma once

#include "io/tables/table_frame.hpp"

namespace hullvar::io {

/// A stem or a stern as the file has it.
struct TypedProfile {
    bool stem = true;
    Column x;
    std::vector<std::optional<double>> z;  ///< m, in order along it.
    bool forward_of_ap = false;            ///< Its title says so.
};

/// Tables measure a profile from either perpendicular or from midship, forward or aft. This finds
/// the way that ends each waterline where the half-breadths do, and adds the profile to `lines`.
/// Throws InputError if no way does. With `flip_x`, the stem is looked for at the lower x.
void place_profile(const TypedProfile& profile, const TableFrame& frame, bool flip_x,
                   GivenLines& lines, const Source& source, Notes& notes);

}  // namespace hullvar::io
