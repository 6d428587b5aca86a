#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/waterline_table.hpp"
#include "hullvar/hull/section.hpp"

/// What tables and point lists share on their way to a `WaterlineTable`.
namespace hullvar::fitting {

/// The waterlines of a table that has no dome.
std::optional<WaterlineTable> level_waterlines(const OffsetTable& given, const GivenLines& lines);

/// The x of the stations that have hull at a waterline.
Interval reach_of(const OffsetTable& table, std::size_t waterline);
void erase_waterline(OffsetTable& table, std::size_t waterline);
/// Its cells are empty.
void insert_waterline(OffsetTable& table, std::size_t waterline, double z);

/// The warp for a keel with these points, as (x, z) from aft. Its waterlines stay level where the
/// keel only rises from amidships toward each end. None if the keel is too uneven to follow.
std::optional<KeelWarp> warp_for(const std::vector<Vec2>& keel, double depth, double length);

/// Reads one station's row off its section, and keeps the station's own offsets as `between`.
void read_off(WaterlineTable& waterlines, std::size_t row, const Station& station,
              const Section& section);

/// A sheer line, as (x, z), with a point more at each end so that it runs on to an overhang.
std::vector<Vec2> carried_on(std::vector<Vec2> sheer);

/// Fills a station's cells above its deck edge by the trend of its topside.
void carry_above_deck(WaterlineTable& waterlines, std::size_t row, Yz below, Yz edge,
                      double half_beam);

/// Adds points (x, z) of the centreline to the nearer profile, but for those along the keel.
void add_crossings(WaterlineTable& waterlines, const std::vector<Vec2>& points);

/// Adds the given profiles, and the given points that lie between waterlines. Returns false if
/// there is a waterline that is empty, or in two pieces.
bool finish(WaterlineTable& waterlines, const GivenLines& lines,
            const std::vector<Station>& stations);

}  // namespace hullvar::fitting
