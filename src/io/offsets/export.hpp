#pragma once

#include "hullvar/hull/lines.hpp"
#include "hullvar/io/cell_table.hpp"
#include "io/format_table.hpp"

namespace hullvar::io {

/// The standard stations, and one at each end of the hull, which may overhang the last of them.
std::vector<double> export_stations(const Ship& ship);

/// Points on the sections at those stations, and at more if that is what it takes to give the
/// hull's volume back. The stations' spacing is halved at least `least_halvings` times.
Offsets export_offsets(const Ship& ship, const Output& output, Notes& notes,
                       int least_halvings = 0);

/// The same points with the stem and stern profiles, and with more stations at the ends if the
/// profiles alone do not give those back.
Parent export_points_and_profiles(const Opened& hull, const Output& output, Notes& notes);

/// Warns if `geometry`, read back, would not give the ship's volume.
void check_export(const Ship& ship, const Geometry& geometry, const Output& output, Notes& notes);

/// Enough decimals for a millionth of the ship's length.
int export_decimals(const Ship& ship);

/// The table as CSV, unless the file's extension asks for tabs or a workbook.
std::string separated_file(const std::filesystem::path& file, const CellTable& table);

}  // namespace hullvar::io
