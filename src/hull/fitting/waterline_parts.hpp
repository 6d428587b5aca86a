#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/waterline_table.hpp"
#include "hullvar/hull/section.hpp"

/// What tables and point lists share on their way to a `WaterlineTable`.
namespace hullvar::fitting {

/// The warp for a keel with these points, as (x, z) from aft. Its waterlines stay level where the
/// keel only rises from amidships toward each end. None if the keel is too uneven to follow.
std::optional<KeelWarp> warp_for(const std::vector<Vec2>& keel, double depth, double length);

/// Reads one station's row off its section, and keeps the station's own offsets as `between`.
void read_off(WaterlineTable& waterlines, std::size_t row, const Station& station,
              const Section& section);

/// Fills a station's cells above its deck edge by the trend of its topside.
void carry_above_deck(WaterlineTable& waterlines, std::size_t row, Yz below, Yz edge);

/// Adds points (x, z) of the centreline to the nearer profile, but for those along the keel.
void add_crossings(WaterlineTable& waterlines, const std::vector<Vec2>& points);

/// Adds the given profiles, and the given points that lie between waterlines. Returns false if
/// there is a waterline that is empty, or in two pieces.
bool finish(WaterlineTable& waterlines, const GivenLines& lines, const std::vector<Station>& stations);

/// The points of the given lines that lie below `level`, where the hull is shorter than its keel.
std::vector<Vec2> points_below(const GivenLines& lines, double level);

}  // namespace hullvar::fitting
