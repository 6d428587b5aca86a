// From offsets to a surface: fit the sections, cut them into common rows, close the ends, loft.
#include "hull/skin.hpp"

#include <functional>

#include "hull/rows.hpp"
#include "hull/stations.hpp"

namespace hullvar {
namespace {

/// How near the surface comes to each fitted section, as a fraction of the beam.
constexpr double skin_tolerance = 4e-5;

/// A station's tunnel (or the inner side of a twin hull), flat of bottom, side and deck.
std::array<Band, 4> bands_of(const Station& station, double half_breadth) {
    const Section section = fit_section(station, half_breadth);
    const std::vector<Span>& spans = section.spans;
    const auto knot = [&](std::size_t i) {
        return spans.empty() ? position(station.points[0])
               : i > 0       ? spans[i - 1].p[3]
                             : spans[0].p[0];
    };
    std::size_t keel = 0;
    std::size_t bilge = 0;
    for (std::size_t i = 1; i <= section.deck; ++i) {
        const double rise = (knot(i).z - knot(keel).z) / half_breadth;
        keel = rise < -1e-3 ? i : keel;
        bilge = rise < 1e-9 ? i : bilge;
    }
    std::vector<Yz> marks;
    for (const OffsetPoint& point : station.points) {
        if (point.kind == PointKind::knuckle || point.kind == PointKind::tangent) {
            marks.push_back(position(point));
        }
    }
    const auto band = [&](std::size_t from, std::size_t to, Band::Measure measure) {
        return Band(knot(from), {spans.begin() + from, spans.begin() + to}, measure, marks);
    };
    return {band(0, keel, Band::Measure::girth), band(keel, bilge, Band::Measure::girth),
            band(bilge, section.deck, Band::Measure::height),
            band(section.deck, spans.size(), Band::Measure::girth)};
}

std::vector<Section> matched_sections(std::span<const Station> stations, double half_breadth,
                                      LoneKnuckle lone) {
    std::array<std::vector<Band>, 4> bands;
    std::vector<Section> sections;
    for (const Station& station : stations) {
        std::array<Band, 4> own = bands_of(station, half_breadth);
        for (std::size_t b = 0; b < bands.size(); ++b) {
            bands[b].push_back(std::move(own[b]));
        }
        sections.push_back({station.x, {}, 0});
    }
    for (const std::vector<Band>& band : bands) {
        if (&band == &bands.front() &&
            std::all_of(band.begin(), band.end(), std::mem_fn(&Band::is_point))) {
            continue;
        }
        const auto rows = common_rows(band, skin_tolerance * 2 * half_breadth, lone);
        for (std::size_t i = 0; i < sections.size(); ++i) {
            std::vector<Span>& spans = sections[i].spans;
            sections[i].deck = spans.size();
            spans.insert(spans.end(), rows[i].begin(), rows[i].end());
        }
    }
    return sections;
}

/// A part of a section that stands apart from the rest, and the heights at which it ends.
struct Lobe {
    Interval z;
    Yz widest;
    bool has_deck = false;
    Interval end;
};

std::vector<Lobe> lobes_of(const Section& section) {
    std::vector<Lobe> lobes;
    for (std::size_t i = 0; i < section.spans.size(); ++i) {
        const Span& span = section.spans[i];
        if (is_point(span) || on_centreplane(span)) {
            continue;
        }
        if (lobes.empty() || span.p[0].y == 0) {
            lobes.emplace_back();
        }
        Lobe& lobe = lobes.back();
        lobe.z.add(span.p[0].z);
        lobe.z.add(span.p[3].z);
        lobe.widest = span.p[3].y > lobe.widest.y ? span.p[3] : lobe.widest;
        lobe.has_deck = i >= section.deck;
    }
    return lobes;
}

/// The section at a station that has no offsets, or one: its neighbour with no breadth. A bulb
/// draws in to a nose, and the part nearest a given point draws in to that point.
Section closing_section(Section section, const Station& station) {
    std::vector<Lobe> lobes = lobes_of(section);
    for (Lobe& lobe : lobes) {
        const double kept = lobe.has_deck ? 1 : 0.2;
        lobe.end = {mix(lobe.widest.z, lobe.z.low, kept), mix(lobe.widest.z, lobe.z.high, kept)};
    }
    Interval y;
    for (const Span& span : section.spans) {
        y.add(span.p[0].y);
    }
    double centre = y.low > 0 ? y.middle() : 0;
    if (!station.points.empty() && !lobes.empty()) {
        const OffsetPoint& tip = station.points[0];
        centre = tip.y;
        std::min_element(lobes.begin(), lobes.end(), [&](const Lobe& a, const Lobe& b) {
            return std::abs(tip.z - std::clamp(tip.z, a.z.low, a.z.high)) <
                   std::abs(tip.z - std::clamp(tip.z, b.z.low, b.z.high));
        })->end = {tip.z, tip.z};
    }
    const auto new_height = [&](double z) {
        for (const Lobe& lobe : lobes) {
            if (z <= lobe.z.high || &lobe == &lobes.back()) {
                const double share = lobe.z.length() > 0 ? (z - lobe.z.low) / lobe.z.length() : 0;
                return lobe.end == lobe.z
                           ? z
                           : mix(lobe.end.low, lobe.end.high, std::clamp(share, 0.0, 1.0));
            }
        }
        return z;
    };
    for (Span& span : section.spans) {
        for (Yz& point : span.p) {
            point = {centre, new_height(point.z)};
        }
    }
    section.x = station.x;
    return section;
}

}  // namespace

std::shared_ptr<const Surface> skin(const Offsets& offsets, Notes& notes) {
    return skin(offsets, notes, LoneKnuckle::drifts);
}

std::shared_ptr<const Surface> skin(const Offsets& offsets, Notes& notes, LoneKnuckle lone) {
    std::vector<Station> stations = tidy_stations(offsets, notes);
    extend_along_centreline(stations);
    const double half_breadth = greatest_half_breadth(stations);
    const bool closes_aft = stations.front().points.size() < 2;
    const bool closes_fore = stations.back().points.size() < 2;
    std::vector<Section> sections = matched_sections(
        {stations.begin() + (closes_aft ? 1 : 0), stations.end() - (closes_fore ? 1 : 0)},
        half_breadth, lone);
    if (closes_aft) {
        sections.insert(sections.begin(), closing_section(sections.front(), stations.front()));
    }
    if (closes_fore) {
        sections.push_back(closing_section(sections.back(), stations.back()));
    }
    return loft(sections);
}

}  // namespace hullvar
