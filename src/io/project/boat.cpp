#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "io/project/json.hpp"

namespace hullvar::io {
namespace {

Nurbs read_curve(const Node& node) {
    Nurbs curve;
    for (const Node& item : node.items()) {
        const std::vector<double> numbers = item.numbers();
        if (numbers.size() != 4) {
            item.fail("must be [x, y, z, weight].");
        }
        curve.points.push_back({{numbers[0], numbers[1], numbers[2]}, numbers[3]});
    }
    if (curve.points.size() < 4) {
        node.fail("must have 4 or more control points.");
    }
    return curve;
}

/// FNV-1a over the bits of the boat's numbers. Saved projects hold it, so it must never change.
std::string boat_checksum(const Boat& boat) {
    std::uint64_t hash = 0xcbf29ce484222325;
    const auto add = [&hash](double value) {
        const auto bits = std::bit_cast<std::uint64_t>(value + 0.0);  // −0 counts as 0.
        for (unsigned shift = 0; shift < 64; shift += 8) {
            hash = (hash ^ ((bits >> shift) & 0xFFU)) * 0x100000001b3;
        }
    };
    for (const BoatPart<Nurbs>& curve : boat_curves()) {
        for (const auto& [at, weight] : (boat.*curve.value).points) {
            std::ranges::for_each(std::array{at.x, at.y, at.z, weight}, add);
        }
    }
    for (const auto& strip : boat_strips()) {
        add(static_cast<double>((boat.*strip.value).size()));
        std::ranges::for_each(boat.*strip.value, add);
    }
    add(boat.waterline_shapes_hull ? 1 : 0);
    return fmt::format("{:016x}", hash);
}

}  // namespace

Json boat_json(const Boat& boat) {
    Json json;
    for (const BoatPart<Nurbs>& curve : boat_curves()) {
        Json& points = json["curves"][std::string(curve.key)];
        for (const auto& [at, weight] : (boat.*curve.value).points) {
            points.push_back({at.x, at.y, at.z, weight});
        }
    }
    for (const auto& strip : boat_strips()) {
        json["exponents"][std::string(strip.key)] = boat.*strip.value;
    }
    json["waterline_shapes_hull"] = boat.waterline_shapes_hull;
    json["checksum"] = boat_checksum(boat);
    return json;
}

bool read_boat_into(Project& project, const Node& node) {
    Boat boat{project.design.parent.particulars};
    Fields fields(node);
    Fields curves(fields.take("curves"));
    for (const BoatPart<Nurbs>& curve : boat_curves()) {
        boat.*curve.value = read_curve(curves.take(std::string(curve.key)));
    }
    curves.finish();
    Fields exponents(fields.take("exponents"));
    for (const auto& strip : boat_strips()) {
        boat.*strip.value = exponents.take(std::string(strip.key)).numbers();
    }
    exponents.finish();
    boat.waterline_shapes_hull = fields.take("waterline_shapes_hull").boolean();
    const std::optional<Node> checksum = fields.take_optional("checksum");
    fields.finish();

    const bool as_saved = checksum && checksum->text() == boat_checksum(boat);
    if (!as_saved) {
        project.design.parent.geometry = boat_hull(boat).geometry;
    }
    project.boat = std::move(boat);
    return as_saved;
}

bool curves_give_stations(const Boat& boat, const Parent& parent) {
    const double tolerance = 1e-7 * parent.particulars.lpp;
    const auto same_point = [&](const OffsetPoint& a, const OffsetPoint& b) {
        return std::hypot(a.y - b.y, a.z - b.z) <= tolerance;
    };
    const auto same_station = [&](const Station& a, const Station& b) {
        return std::abs(a.x - b.x) <= tolerance &&
               std::ranges::equal(a.points, b.points, same_point);
    };
    const Parent made = boat_hull(boat);
    const auto* saved = std::get_if<Offsets>(&parent.geometry);
    return saved != nullptr && std::ranges::equal(std::get<Offsets>(made.geometry).stations,
                                                  saved->stations, same_station);
}

}  // namespace hullvar::io
