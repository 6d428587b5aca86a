#include "io/offsets/read_back.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/text.hpp"
#include "io/offsets/export_profiles.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// From a point (x, z) to the nearest line of an outline, as it is seen from the side.
double distance_from_outline(const Outline& outline, Vec2 point) {
    double least = std::numeric_limits<double>::infinity();
    for (const std::vector<Polyline>* lines : {&outline.profile, &outline.edges}) {
        for (const Polyline& line : *lines) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                const Vec2 from{line[i - 1].x, line[i - 1].z};
                const Vec2 along = Vec2{line[i].x, line[i].z} - from;
                const double share =
                    along == Vec2{} ? 0 : dot(point - from, along) / dot(along, along);
                least = std::min(least, norm(from + std::clamp(share, 0.0, 1.0) * along - point));
            }
        }
    }
    return least;
}

Ship fitted_copy(Parent& parent) {
    Notes unused;
    try {
        return make_ship(parent, unused);
    } catch (const InputError&) {
        parent.lines.stem.clear();
        parent.lines.stern.clear();
        return make_ship(parent, unused);
    }
}

}  // namespace

ReadBack read_back(const Ship& ship, Geometry geometry, GivenLines lines, const GivenLines& ends) {
    ReadBack result{{ship.particulars, std::move(geometry), std::move(lines)}};
    const Ship copy = fitted_copy(result.parent);
    const Plane water = ship.design_waterline();
    result.volume_error =
        copy.shape->immersion(water).volume / ship.shape->immersion(water).volume - 1;
    const auto compare = [&](const GivenLines& profiles, const Outline& other) {
        for (const std::vector<Vec2>* profile : {&profiles.stem, &profiles.stern}) {
            for (const Vec2 point : *profile) {
                if (const double miss = distance_from_outline(other, point);
                    miss > 0.005 * ship.beam()) {
                    result.missed.push_back(point);
                    result.greatest_miss = std::max(result.greatest_miss, miss);
                }
            }
        }
    };
    // Both ways, since the copy may have lost a part of an end, or gained one.
    if (ends != GivenLines{}) {
        compare(ends, copy.shape->outline());
        compare(export_profiles(copy), ship.shape->outline());
    }
    return result;
}

void warn_of_losses(const ReadBack& copy, const Output& output, Notes& notes) {
    const std::string file = path_text(output.file.filename());
    if (std::abs(copy.volume_error) > export_volume_tolerance) {
        notes.warn(
            fmt::format("Read back, {} gives {} % {} volume, since it holds only some of "
                        "the hull's points. A .hull project keeps the hull exactly.",
                        file, fixed_text(100 * std::abs(copy.volume_error), 2),
                        copy.volume_error > 0 ? "more" : "less"));
    }
    if (!copy.missed.empty()) {
        notes.warn(
            fmt::format("Read back, {} gives a stem or a stern that is up to {} m from this "
                        "hull's. A .hull project keeps the hull exactly.",
                        file, short_text(copy.greatest_miss, 2)));
    }
}

}  // namespace hullvar::io
