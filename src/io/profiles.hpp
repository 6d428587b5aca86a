#pragma once

#include <vector>

#include "hullvar/io/files.hpp"

/// Stem and stern profiles as users give them. `fore` picks the stem, and points are (x, z).
namespace hullvar::io {

/// Makes a run of points, listed along the profile from either end, the stem or the stern of
/// `lines`. If it goes on past its lowest point, as round a sonar dome, the rest joins the keel.
/// Returns false if the points are in no such order, and had to be sorted by height.
bool put_profile(GivenLines& lines, std::vector<Vec2> run, bool fore);

/// Whether the points could be those of that end of a hull whose offsets fill this box. It catches
/// a wrong unit or origin, and leaves the rest for the fit to judge.
bool is_at_end(const std::vector<Vec2>& run, const Box& hull, bool fore);

/// Puts the profiles that the options give, if any, in place of the parent's own. Throws InputError
/// if one is out of order or not at its end of the hull, or if the parent is a mesh.
void take_profile_options(Parent& parent, const ReadOptions& options);

/// Adds points to the keel line, which stays in order from aft.
void add_to_keel(GivenLines& lines, const std::vector<Vec2>& points);

/// Where the waterline at the height `z` must end: between the last station that has hull there,
/// and the first one beyond it that has none. A side on which the offsets set no bound is infinite.
/// With `thin_keel`, a keel that has no breadth may run on along the bottom, whatever its cells
/// hold.
Interval end_gap(const OffsetTable& table, double z, bool fore, bool thin_keel = true);
Interval end_gap(const Offsets& offsets, double z, bool fore);

}  // namespace hullvar::io
