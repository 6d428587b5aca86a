#pragma once

#include <vector>

#include "hullvar/hull/ship.hpp"
#include "hullvar/io/cell_table.hpp"

/// The stem and stern profiles that go with exported offsets, so that the hull keeps its ends.
namespace hullvar::io {

/// The ship's stem and stern as seen from the side, with a point at each of the heights in `kept`
/// and as many more as their shapes need. An end that is flat and upright gets none.
GivenLines export_profiles(const Ship& ship, const std::vector<double>& kept = {});

/// Adds the profiles below the table's rows, each as a list under its title.
void add_profile_lists(CellTable& table, const GivenLines& lines, int decimals);

}  // namespace hullvar::io
