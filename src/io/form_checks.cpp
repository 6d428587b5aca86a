#include "io/form_checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/text.hpp"
#include "io/transform.hpp"

namespace hullvar::io {
namespace {

/// A half section as a polygon, closed by the centreline.
struct RoughSection {
    double x = 0;
    Interval y;
    Interval z;
    double area = 0;
    int turns = 0;      ///< From going well up to going well down, or back.
    double moment = 0;  ///< Of the area, about z = 0.
};

/// In rising order of x, without the stations that have no hull.
std::vector<RoughSection> rough_sections(const Geometry& geometry) {
    const auto* table = std::get_if<OffsetTable>(&geometry);
    const Offsets from_table = table != nullptr ? to_offsets(*table) : Offsets();
    const auto* listed = std::get_if<Offsets>(&geometry);
    std::vector<RoughSection> sections;
    for (const Station& station : (listed != nullptr ? *listed : from_table).stations) {
        RoughSection section{station.x};
        for (std::size_t i = 0; i < station.points.size(); ++i) {
            const OffsetPoint& a = station.points[i > 0 ? i - 1 : 0];
            const OffsetPoint& b = station.points[i];
            section.y.add(b.y);
            section.z.add(b.z);
            section.area += (b.z - a.z) * (a.y + b.y) / 2;
            section.moment += (b.z - a.z) * (a.y * (2 * a.z + b.z) + b.y * (a.z + 2 * b.z)) / 6;
        }
        double last_rise = 0;
        for (std::size_t i = 1; i < station.points.size(); ++i) {
            const double rise = station.points[i].z - station.points[i - 1].z;
            if (std::abs(rise) > 0.1 * section.z.length()) {
                section.turns += rise * last_rise < 0 ? 1 : 0;
                last_rise = rise;
            }
        }
        if (!station.points.empty()) {
            sections.push_back(section);
        }
    }
    std::ranges::stable_sort(sections, {}, &RoughSection::x);
    return sections;
}

double widest_at(const std::vector<RoughSection>& sections, double x) {
    const auto after = std::ranges::upper_bound(sections, x, {}, &RoughSection::x);
    if (after == sections.begin() || after == sections.end()) {
        return 0;
    }
    return mix(after[-1].y.high, after->y.high, (x - after[-1].x) / (after->x - after[-1].x));
}

}  // namespace

/// Seen from above, a stern is wider than a bow.
void warn_if_backward(const Geometry& geometry, Notes& notes) {
    const std::vector<RoughSection> sections = rough_sections(geometry);
    if (sections.size() < 3) {
        return;
    }
    const auto end_breadth = [&](double part) {
        return widest_at(sections, mix(sections.front().x, sections.back().x, part));
    };
    const double fore = end_breadth(0.99);
    const Box box = bounds_of(geometry);
    // A tanker's bow is wide too. Unlike a transom it reaches down to the keel, and closes fast.
    const bool is_full_bow =
        sections.back().z.low < mix(box.z.low, box.z.high, 0.1) && fore < 0.7 * end_breadth(0.95);
    if (fore > 0.3 * box.y.high && end_breadth(0.01) < 0.4 * fore && !is_full_bow) {
        notes.warn(
            "The hull is blunt forward and fine aft. If the file counts from the bow, give "
            "--flip-x; otherwise check that it is whole.");
    }
}

/// Taken together, a ship's sections are wider above than below, and the middle one is not hollow.
void warn_if_overturned(const Geometry& geometry, Notes& notes) {
    std::vector<RoughSection> sections = rough_sections(geometry);
    std::erase_if(sections, [](const RoughSection& section) { return section.z.length() <= 0; });
    if (sections.size() < 3) {
        return;
    }
    const RoughSection& wildest = *std::ranges::max_element(sections, {}, &RoughSection::turns);
    if (wildest.turns > 4) {
        notes.warn(
            fmt::format("The section at x = {} m zigzags. List its points in order along it, "
                        "from the keel to the deck.",
                        short_text(wildest.x)));
    }
    const double middle = (sections.front().x + sections.back().x) / 2;
    const RoughSection& midship = *std::ranges::min_element(
        sections, {}, [&](const RoughSection& section) { return std::abs(section.x - middle); });
    if (std::abs(midship.area) < 0.2 * midship.y.length() * midship.z.length()) {
        notes.warn(
            "The midship section is hollow. If y and z have changed places, change them back, or "
            "give --columns for a point list.");
        return;
    }
    double heights = 0;  // Of the centroids, as parts of their sections' depths.
    for (const RoughSection& section : sections) {
        heights += section.area == 0
                       ? 0.5
                       : (section.moment / section.area - section.z.low) / section.z.length();
    }
    if (heights < 0.46 * static_cast<double>(sections.size())) {
        notes.warn(
            "The sections are wider below than above. If the file gives depths, change them to "
            "heights: z must rise from the keel.");
    }
}

void warn_if_too_wide(const Geometry& geometry, const Particulars& particulars, Notes& notes) {
    const std::vector<RoughSection> sections = rough_sections(geometry);
    if (sections.size() < 5) {
        return;
    }
    const double beam = 2 * widest_at(sections, particulars.lpp / 2);
    const bool single_hull =
        std::ranges::any_of(sections, [](const RoughSection& each) { return each.y.low <= 0; });
    if (single_hull && particulars.lpp > 60 && particulars.lpp < 3.8 * beam &&
        beam > 4.6 * particulars.draft) {
        notes.warn(
            fmt::format("A beam of {} m is wide for this length and draft. Check that the file "
                        "holds half-breadths, not whole ones, and their unit (--units).",
                        short_text(beam)));
    }
}

}  // namespace hullvar::io
