#include "hull/fitting/given_line_checks.hpp"

#include <fmt/format.h>

#include "hull/fitting/waterline_table.hpp"
#include "hull/spans.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar::fitting {
namespace {

constexpr double allowed_share = 0.005;  ///< Of the beam.

/// From a point (x, z) to the nearest of some lines, as they are seen from the side.
double distance_in_profile(const std::vector<Polyline>& lines, Vec2 point) {
    double nearest = HUGE_VAL;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Span chord = Span::line({line[i - 1].x, line[i - 1].z}, {line[i].x, line[i].z});
            nearest = std::min(nearest, distance(chord, {point.x, point.y}));
        }
    }
    return nearest;
}

}  // namespace

void check_given_lines(const Surface& surface, const GivenLines& lines, Notes& notes) {
    if (lines == GivenLines{}) {
        return;
    }
    const Box box = surface.bounds();
    const auto check = [&](std::string_view name, const auto& points, auto distance_of) {
        double greatest = 0;
        double where = 0;
        for (const auto& point : points) {
            if (const double off = distance_of(point); off > greatest) {
                greatest = off;
                where = point.x;
            }
        }
        if (greatest > allowed_share * box.y.length()) {
            notes.warn(fmt::format(
                "The surface leaves the given {} by {} m at x = {} m. Check that against the "
                "half-breadths there.",
                name, short_text(greatest, 2), short_text(where, 2)));
        }
    };
    Outline outline = surface.outline();
    outline.profile.insert(outline.profile.end(), outline.edges.begin(), outline.edges.end());
    const auto from_outline = [&](Vec2 point) {
        return distance_in_profile(outline.profile, point);
    };
    const auto from_section = [&](Vec3 point) {
        const double x = std::clamp(point.x, box.x.low, box.x.high);
        return std::hypot(point.x - x, surface.section(x).distance_to({point.y, point.z}));
    };
    // A profile may be given up to a waterline that is above the deck.
    for (const bool fore : {true, false}) {
        double top = -HUGE_VAL;
        for (const Polyline& line : outline.profile) {
            for (const Vec3 point : line) {
                top = (point.x > box.x.middle()) == fore ? std::max(top, point.z) : top;
            }
        }
        check(fore ? "stem profile" : "stern profile", fore ? lines.stem : lines.stern,
              [&](Vec2 point) { return point.y > top ? 0 : from_outline(point); });
    }
    check("keel line", lines.keel, from_outline);
    check("deck heights", lines.deck_height, from_outline);
    if (const std::optional<Spline> deck = spline_through(lines.deck_height)) {
        check("deck line", lines.deck_breadth, [&](Vec2 point) {
            const Section section = surface.section(std::clamp(point.x, box.x.low, box.x.high));
            return point.y > 0
                       ? norm(section.spans[section.deck].p[0] - Yz{point.y, deck->at(point.x)})
                       : 0;
        });
    }
    check("heights on buttocks", lines.buttocks, from_section);
    check("flat of side", lines.flat_of_side, [&](Vec2 point) {
        return from_section({point.x, box.y.high, point.y});
    });
    check("flat of bottom", lines.flat_of_bottom, [&](Vec2 point) {
        const Section section = surface.section(std::clamp(point.x, box.x.low, box.x.high));
        return section.distance_to({point.y, section.spans[0].p[0].z});
    });
}

}  // namespace hullvar::fitting
