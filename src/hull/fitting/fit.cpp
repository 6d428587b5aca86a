// Chooses how a parent's offsets become a surface.
//
// A hull with one half-breadth at each x and z, and no chine, is lofted: its waterlines run to a
// stem and a stern that are edges of the surface. Any other hull is skinned from station to
// station, with rows that follow its knuckles, and an end that has none is lofted on to that. Fit 1
// skins every hull.
#include "hull/fitting/fit.hpp"

#include <fmt/format.h>

#include "hull/faces/slicer.hpp"
#include "hull/faces/true_shape.hpp"
#include "hull/fitting/bounded_offsets.hpp"
#include "hull/fitting/chines.hpp"
#include "hull/fitting/faired_skin.hpp"
#include "hull/fitting/given_line_checks.hpp"
#include "hull/fitting/graft.hpp"
#include "hull/fitting/lofted_faces.hpp"
#include "hull/fitting/table_bottom.hpp"
#include "hull/matched_offsets.hpp"
#include "hull/stations.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {
namespace fitting {
namespace {

/// The surface passes this near to every offset, as a fraction of the beam.
constexpr double greatest_miss = 1e-4;

/// A parent's offsets, made ready for either method.
struct Prepared {
    Offsets offsets;                ///< For skinning.
    std::vector<Station> stations;  ///< Those that the surface must pass through.
    std::optional<WaterlineTable> waterlines;
    bool is_point_list = false;
};

Prepared prepared(OffsetTable table, GivenLines lines, Notes& notes) {
    Prepared result{.stations = tidy_stations(to_offsets(table), notes)};
    std::ranges::stable_sort(table.rows, {}, &OffsetTable::Row::x);
    table = with_baseline(std::move(table), lines, notes);
    const bool raked = has_raked_bottom(table);
    if (raked && lines.keel.empty()) {
        lines.keel = raked_keel(table);
        notes.assume(
            "The flat bottom rises between the waterlines, and is taken to follow a fair line "
            "through the gaps. To place it exactly, give the keel heights.");
    }
    if (!raked && !has_corners(result.stations, true)) {
        result.waterlines = waterline_table(table, lines);
    }
    result.offsets = lines == GivenLines{} ? to_offsets(table) : bounded_offsets(table, lines);
    if (raked) {
        flatten_bottoms(result.offsets);
    }
    const std::optional<Spline> deck = spline_through(lines.deck_height);
    // Where a table's section meets the centreline is only a guess.
    for (Station& station : result.stations) {
        std::erase_if(station.points, [&](const OffsetPoint& point) {
            return point.y == 0 || (deck && point.z > deck->at(station.x));
        });
    }
    return result;
}

Prepared prepared(const Parent& parent, Notes& notes) {
    if (const auto* table = std::get_if<OffsetTable>(&parent.geometry)) {
        return prepared(*table, parent.lines, notes);
    }
    Prepared result{.offsets = std::get<Offsets>(parent.geometry), .is_point_list = true};
    result.stations = tidy_stations(result.offsets, notes);
    if (!has_corners(result.stations, false)) {
        result.waterlines = waterline_table(result.stations, parent.lines);
    }
    return result;
}

bool passes_through(const Surface& surface, const std::vector<Station>& stations) {
    const Box box = surface.bounds();
    return std::ranges::all_of(stations, [&](const Station& station) {
        // At a step there are two sections, one on either side.
        const double beside = 1e-9 * box.x.length();
        const Section aft = surface.section(std::clamp(station.x - beside, box.x.low, box.x.high));
        const Section fore = surface.section(std::clamp(station.x + beside, box.x.low, box.x.high));
        return std::ranges::all_of(station.points, [&](const OffsetPoint& point) {
            const double allowed = greatest_miss * box.y.length();
            return point.y == 0 || aft.distance_to({point.y, point.z}) <= allowed ||
                   fore.distance_to({point.y, point.z}) <= allowed;
        });
    });
}

/// The surface on the faces that `make` gives for a tolerance; null if it misses an offset.
template <class Make>
std::shared_ptr<const Surface> checked(const Prepared& hull, Make make) {
    const double beam = 2 * hullvar::greatest_half_breadth(hull.stations);
    for (const double share : {0.5, 0.15}) {
        FaceGrid grid = make(share * greatest_miss * beam);
        std::vector<Surface::Bay> bays = measuring_bays(grid);
        if (auto surface = surface_of(std::move(grid), std::move(bays));
            passes_through(*surface, hull.stations)) {
            return surface;
        }
    }
    return nullptr;
}

/// Whether a skin has the hull's true ends already: its stem and its stern stand upright at the
/// last stations. A table's bilges must also be no rounder than a parabola, as a skin makes them.
bool ends_at_stations(const LoftedSide& side) {
    const WaterlineTable& waterlines = side.waterlines();
    const std::vector<OffsetTable::Row>& rows = waterlines.table.rows;
    const auto is_at = [&](std::size_t end, double x) {
        return std::ranges::all_of(side.profile(end).points,
                                   [x](Vec2 point) { return point.x == x; });
    };
    return is_at(0, rows.front().x) && is_at(1, rows.back().x) &&
           !(waterlines.waterlines_are_offsets && Variables(waterlines.table).has_round_bilge());
}

/// Null if the hull cannot be lofted after all, or has no need to be.
std::shared_ptr<const Surface> lofted(const Prepared& hull, const LoftedSide& side) {
    if (ends_at_stations(side)) {
        return nullptr;
    }
    return checked(hull, [&](double tolerance) { return lofted_faces(side, tolerance); });
}

/// One end of a point list that is skinned, if its stations leave that end's profile open, or the
/// user has given one.
struct OpenEnd {
    EndStations stations;
    std::unique_ptr<LoftedSide> side;
};

std::unique_ptr<OpenEnd> open_end(const Prepared& hull, const GivenLines& lines, bool fore) {
    std::optional<EndStations> stations =
        hull.is_point_list ? end_stations(hull.stations, lines, fore) : std::nullopt;
    const bool is_given = !(fore ? lines.stem : lines.stern).empty();
    if (!stations || !(is_given || stations->is_sparse)) {
        return nullptr;
    }
    auto end = std::make_unique<OpenEnd>(OpenEnd{std::move(*stations)});
    try {
        end->side = LoftedSide::of(end->stations.waterlines, end->stations.joint);
    } catch (const InputError&) {
        // Only a profile of the user's can be at fault. Without one, the end stays a skin.
        if (is_given) {
            throw;
        }
    }
    return end->side && (is_given || end->side->is_estimated(fore ? 1 : 0)) ? std::move(end)
                                                                            : nullptr;
}

/// The skin, with each end lofted that needs to be and can be.
std::shared_ptr<const Surface> skinned(const Prepared& hull, const GivenLines& lines,
                                       Notes& notes) {
    std::shared_ptr<const Surface> surface = faired_skin(hull.offsets, notes);
    for (const bool fore : {true, false}) {
        const std::unique_ptr<OpenEnd> end = open_end(hull, lines, fore);
        const auto with_end = [&](double tolerance) {
            return grafted(surface->faces(), lofted_faces(*end->side, tolerance), end->stations,
                           fore);
        };
        if (const auto better = end ? checked(hull, with_end) : nullptr) {
            surface = better;
        }
    }
    return surface;
}

void note_estimates(const FaceGrid& grid, Notes& notes) {
    if (grid.stem_estimated || grid.stern_estimated) {
        const bool both = grid.stem_estimated && grid.stern_estimated;
        notes.assume(fmt::format(
            "The {} estimated from the trends of the waterlines, and drawn dashed. If you know {}, "
            "give {}.",
            both                  ? "stem and stern profiles are"
            : grid.stem_estimated ? "stem profile is"
                                  : "stern profile is",
            both ? "them" : "it",
            both                  ? "--stem-profile and --stern-profile"
            : grid.stem_estimated ? "--stem-profile"
                                  : "--stern-profile"));
    }
}

/// Whether a part of a section closes above and below, as a bulb does, and is wider than `least`.
bool has_bulb(const Station& station, double least) {
    double widest = 0;
    for (std::size_t i = 0; i < station.points.size() && i <= deck_edge(station.points); ++i) {
        if (station.points[i].y == 0 && widest > least) {
            return true;
        }
        widest = std::max(widest, station.points[i].y);
    }
    return false;
}

/// A skin stops at its last stations. That must not pass in silence if the hull plainly goes on:
/// if the last station cuts a bulb, or if `side`, the loft that failed, reached farther.
void warn_of_cut_ends(const Prepared& hull, const LoftedSide* side, const Box& skin, Notes& notes) {
    for (const std::size_t end : {0, 1}) {
        const double last = end == 0 ? skin.x.low : skin.x.high;
        const auto is_beyond = [&](Vec2 point) {
            return (end == 0 ? last - point.x : point.x - last) > 0.003 * skin.x.length();
        };
        const bool goes_on = side != nullptr && side->is_estimated(end) &&
                             std::ranges::any_of(side->profile(end).points, is_beyond);
        const bool cuts_bulb = end == 1 && hull.is_point_list && hull.stations.back().x == last &&
                               has_bulb(hull.stations.back(), 0.05 * skin.y.high);
        if (goes_on || cuts_bulb) {
            notes.warn(
                fmt::format("The {} is cut off flat at the last station, x = {} m: no smooth end "
                            "was found that "
                            "meets every offset. To close it, add stations out to its tip.",
                            end == 0 ? "stern" : "bow", short_text(last)));
        }
    }
}

void note_unused_profiles(const GivenLines& lines, Notes& notes) {
    if (!lines.stem.empty() || !lines.stern.empty()) {
        notes.assume(
            "A list of points with chines, steps or tunnels ends at its own stations, and its "
            "profiles only serve as a check. To move an end, add stations there.");
    }
}

}  // namespace

ShapePtr fitted_shape(const Parent& parent, Notes& notes) {
    if (parent.fit < 1 || parent.fit > latest_fit) {
        throw InputError(
            fmt::format("There is no fit {}: this HullVar has 1 to {}.", parent.fit, latest_fit));
    }
    const auto* offsets = std::get_if<Offsets>(&parent.geometry);
    if (parent.fit == 1) {
        const ShapePtr matched = offsets != nullptr ? loft_if_matched(*offsets) : nullptr;
        return matched
                   ? matched
                   : skin(offsets != nullptr ? *offsets
                                             : to_offsets(std::get<OffsetTable>(parent.geometry)),
                          notes);
    }
    if (ShapePtr matched = offsets != nullptr ? loft_if_matched(*offsets) : nullptr) {
        note_unused_profiles(parent.lines, notes);
        check_given_lines(static_cast<const Surface&>(*matched), parent.lines, notes);
        return matched;
    }
    const Prepared hull = prepared(parent, notes);
    const std::unique_ptr<LoftedSide> side =
        hull.waterlines ? LoftedSide::of(*hull.waterlines) : nullptr;
    std::shared_ptr<const Surface> surface = side ? lofted(hull, *side) : nullptr;
    if (!surface) {
        surface = skinned(hull, parent.lines, notes);
        warn_of_cut_ends(hull, side.get(), surface->bounds(), notes);
    }
    if (!surface->has_plane_stations()) {
        note_estimates(surface->faces(), notes);
    } else if (hull.is_point_list && !hull.waterlines) {
        note_unused_profiles(parent.lines, notes);
    }
    check_given_lines(*surface, parent.lines, notes);
    return surface;
}

}  // namespace fitting

FittedProfiles fitted_profiles(const Parent& parent) {
    const auto* offsets = std::get_if<Offsets>(&parent.geometry);
    if (parent.fit == 1 || std::holds_alternative<Mesh>(parent.geometry) ||
        (offsets != nullptr && loft_if_matched(*offsets))) {
        return {};
    }
    Notes unused;
    const fitting::Prepared hull = fitting::prepared(parent, unused);
    const auto side = hull.waterlines ? fitting::LoftedSide::of(*hull.waterlines) : nullptr;
    const auto profile = [&](std::size_t end) {
        if (side) {
            return side->profile(end);
        }
        const auto open = fitting::open_end(hull, parent.lines, end == 1);
        return open ? open->side->profile(end) : FittedProfile();
    };
    return {profile(1), profile(0)};
}

}  // namespace hullvar
