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
    return json;
}

void read_boat_into(Project& project, const Node& node) {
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
    fields.finish();

    project.design.parent.geometry = boat_hull(boat).geometry;
    project.boat = std::move(boat);
}

}  // namespace hullvar::io
