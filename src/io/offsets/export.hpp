#pragma once

#include "hullvar/hull/lines.hpp"
#include "hullvar/io/cell_table.hpp"
#include "io/format_table.hpp"

namespace hullvar::io {

/// The relative error in volume at the design draft, if `geometry` stands for the ship.
double volume_error(const Ship& ship, const Geometry& geometry, const GivenLines& lines = {});

/// The standard stations, and one at each end of the hull, which may overhang the last of them.
std::vector<double> export_stations(const Ship& ship);

/// Points on the sections at those stations, and at more if that is what it takes to give the
/// hull's volume back. The stations' spacing is halved at least `least_halvings` times.
Offsets export_offsets(const Ship& ship, const Output& output, Notes& notes,
                       int least_halvings = 0);

/// The same points, and the stem and stern profiles to read with them.
std::pair<Offsets, GivenLines> export_offsets_and_profiles(const Ship& ship, const Output& output,
                                                           Notes& notes);

/// `lines` with the ship's stem and stern, which have a point at each of the `waterlines`. They are
/// left out, with a warning, if `geometry` could not be read back with them.
GivenLines with_profiles(GivenLines lines, const Ship& ship, const Geometry& geometry,
                         const std::vector<double>& waterlines, const Output& output, Notes& notes);

/// Warns if `geometry`, read back, would not give the ship's volume.
void check_export(const Ship& ship, const Geometry& geometry, const Output& output, Notes& notes,
                  const GivenLines& lines = {});

/// Enough decimals for a millionth of the ship's length.
int export_decimals(const Ship& ship);

/// The table as CSV, unless the file's extension asks for tabs or a workbook.
std::string separated_file(const std::filesystem::path& file, const CellTable& table);

}  // namespace hullvar::io
