#pragma once

#include <optional>

#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {

/// The height of the main keel, if a table's lowest waterlines are short, as a dome's or a fin's.
std::optional<double> main_keel(const OffsetTable& table);

/// The waterlines of the hull above that height, with the dome. None if either cannot be lofted.
std::optional<WaterlineTable> with_dome(const OffsetTable& table, const GivenLines& lines,
                                        double keel);

}  // namespace hullvar::fitting
