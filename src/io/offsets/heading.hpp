#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/format_table.hpp"

namespace hullvar::io {

/// What the titles, notes and comments of a file say about its hull.
class Heading {
public:
    /// Takes in one row, such as "# lpp: 100", "Draft (m);10,8" or "Half-breadths in mm".
    void read(const Grid::Row& row, const Source& source);

    /// Fills in the name and the particulars.
    void give_to(Reading& reading) const;

    std::string name;
    std::optional<Length> lpp;
    std::optional<Length> draft;
    std::optional<Length> beam;
    std::optional<double> density;
    std::optional<double> ap;
    std::optional<double> baseline;
    std::optional<int> stations;
    std::optional<double> station_spacing;  ///< m, of stations or of frames.
    std::optional<double> waterline_spacing;
    std::optional<double> buttock_spacing;
    bool aftward = false;  ///< Stations are counted, or x is measured, toward the stern.

    std::optional<Unit> unit;  ///< Of everything that has none of its own below.
    std::optional<Unit> x_unit;
    std::optional<Unit> y_unit;
    std::optional<Unit> z_unit;
    bool fractions = false;  ///< Half-breadths are fractions of the half-beam.
    bool whole_breadths = false;

private:
    void take_length(std::optional<Length>& known, const Length& given, const Grid::Row& row);
    bool read_particulars(const Grid::Row& row, const Source& source);
    void read_units(std::string_view text);

    bool named_ = false;
    Notes notes_;
};

/// Whether the row starts with a particular, as "Lpp,230,B,32.2" does, and so is no part of a
/// table.
bool gives_particular(const Grid::Row& row);

/// As "x aft of FP" and "Stations are numbered from the bow" do.
bool says_aftward(std::string_view text);

/// The unit that a column's name or a note gives: "x (mm)", "y_mm", "in feet".
std::optional<Unit> unit_in(std::string_view text);

/// Comments that `Heading` reads back.
std::vector<std::string> heading_lines(const Ship& ship);

}  // namespace hullvar::io
