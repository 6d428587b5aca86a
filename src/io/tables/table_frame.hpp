#pragma once

#include <vector>

#include "io/tables/axes.hpp"
#include "io/tables/line_values.hpp"

namespace hullvar::io {

/// The half-breadths as they have been read. A file seldom says how its other lines are measured,
/// so each way is tried against them.
struct TableFrame {
    const OffsetTable& table;
    /// As they were typed, before any second line of labels gave them distances.
    std::vector<Label> station_labels;
    const StationPlaces& stations;
    const WaterlinePlaces& waterlines;
    const Heading& heading;
    double breadth_factor = 1;
    Unit breadth_unit = Unit::m;

    double half_beam() const;

    /// The place among `station_labels` of the station that this label names, if any.
    std::optional<std::size_t> station_named(const Label& label) const;

    /// The units that the heights in this column may have, the likeliest first.
    std::vector<Unit> height_units(const Column& column) const;
    /// In metres, for a line that reaches about as high as the table does.
    std::vector<std::optional<double>> tall_heights(const Column& column) const;
    std::vector<std::optional<double>> breadths(const Column& column) const;

    /// Whether the shell could pass through this point, judging by the offsets round it.
    bool may_be_on_shell(Vec3 point) const;
};

}  // namespace hullvar::io
