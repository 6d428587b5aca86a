#include "io/tables/buttocks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "hullvar/core/text.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

struct TypedButtock {
    const Label* label;
    Column heights;
};

/// A way to read the buttocks' labels: metres from the centreline for each unit of their numbers.
struct ButtockScale {
    double size = 1;
    std::string words;
};

/// The buttocks in one reading, and how well they agree with the half-breadths.
struct PlacedButtocks {
    std::vector<Vec3> points;
    std::string words;
    int misses = 0;
    int above_bottom = 0;  ///< A point on a flat bottom agrees wherever its buttock lies.
};

std::vector<ButtockScale> buttock_scales(const TableFrame& frame) {
    std::vector<ButtockScale> scales;
    if (const std::optional<double> spacing = frame.heading.buttock_spacing) {
        scales.push_back({*spacing, fmt::format("numbered, {} m apart", short_text(*spacing))});
    }
    for (const Unit unit : {frame.waterlines.unit, frame.breadth_unit, Unit::m, Unit::mm}) {
        scales.push_back(
            {metres_in(unit), fmt::format("distances from the centreline in {}", unit_name(unit))});
    }
    scales.push_back({frame.half_beam(), "fractions of the half-beam"});
    return scales;
}

PlacedButtocks placed_buttocks(const std::vector<TypedButtock>& buttocks, const ButtockScale& scale,
                               Unit height_unit, const TableFrame& frame) {
    PlacedButtocks placed{.words = scale.words};
    const std::vector<std::optional<double>> x(frame.stations.x.begin(), frame.stations.x.end());
    const double bottom = std::max(0.0, frame.table.waterlines.front());
    for (const auto& [label, heights] : buttocks) {
        const double y =
            label->value.value_or(0) * (label->unit ? metres_in(*label->unit) : scale.size);
        for (const Vec2 point :
             paired(x, heights.scaled(metres_in(heights.unit.value_or(height_unit))))) {
            placed.points.push_back({point.x, y, point.y});
            placed.misses += frame.may_be_on_shell(placed.points.back()) ? 0 : 1;
            placed.above_bottom += point.y != bottom ? 1 : 0;
        }
    }
    return placed;
}

std::vector<TypedButtock> typed_buttocks(const std::vector<ExtraLine>& lines, const Source& source,
                                         Notes& notes) {
    std::vector<TypedButtock> buttocks;
    for (const ExtraLine& line : lines) {
        if (line.label.mark != Label::Mark::buttock) {
            continue;
        }
        try {
            buttocks.push_back({&line.label, column_of(line.entries, line.unit, source)});
        } catch (const InputError& error) {
            notes.warn(fmt::format("Line {}: {} The heights on {} are not read.", error.line(),
                                   error.cause(), excerpt(line.label.text)));
        }
    }
    return buttocks;
}

}  // namespace

std::vector<Vec3> read_buttocks(const std::vector<ExtraLine>& lines, const TableFrame& frame,
                                const Source& source, Notes& notes) {
    const std::vector<TypedButtock> buttocks = typed_buttocks(lines, source, notes);
    if (buttocks.empty()) {
        return {};
    }
    const double half_beam = frame.half_beam();
    double highest = 0;
    for (const TypedButtock& buttock : buttocks) {
        highest = std::max(highest, buttock.heights.greatest());
    }
    std::optional<PlacedButtocks> best;
    for (const ButtockScale& scale : buttock_scales(frame)) {
        // Buttocks a few millimetres from the centreline would agree with any flat bottom.
        if (std::ranges::none_of(buttocks, [&](const TypedButtock& buttock) {
                return buttock.label->unit ||
                       buttock.label->value.value_or(0) * scale.size > 0.02 * half_beam;
            })) {
            continue;
        }
        for (const Unit unit : frame.height_units({{highest}})) {
            PlacedButtocks placed = placed_buttocks(buttocks, scale, unit, frame);
            if (!best || placed.misses < best->misses) {
                best = std::move(placed);
            }
        }
    }
    // One mistyped height must not cost the rest; the fit names it.
    if (!best ||
        best->misses > std::max(best->above_bottom / 10, best->above_bottom >= 5 ? 1 : 0)) {
        notes.warn(fmt::format(
            "Line {}: the heights on the buttocks do not agree with the half-breadths, and are not "
            "read. Label each with its distance from the centreline, as in \"Buttock 2.5 m\", or "
            "add a line such as \"Buttock spacing 2.5 m\".",
            buttocks.back().label->line));
        return {};
    }
    if (std::ranges::any_of(buttocks, [](const TypedButtock& one) { return !one.label->unit; })) {
        notes.assume(fmt::format("The buttocks are {}.", best->words));
    }
    std::ranges::sort(best->points, {}, [](Vec3 point) { return std::tuple(point.y, point.x); });
    return std::move(best->points);
}

}  // namespace hullvar::io
