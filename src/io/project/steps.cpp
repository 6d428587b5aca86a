#include <fmt/format.h>

#include <array>
#include <utility>

#include "io/project/json.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

Method read_method(const Node& node) {
    const std::string key = node.text();
    for (const MethodInfo& info : methods()) {
        if (info.key == key) {
            return info.method;
        }
    }
    node.fail(
        fmt::format("is {}, a method that this version of HullVar does not have.", excerpt(key)));
}

Targets read_targets(const Node& node) {
    Fields fields(node);
    Targets targets;
    for (const TargetField& field : target_fields()) {
        if (const auto value = fields.take_optional(std::string(field.key))) {
            targets.*field.value = value->number();
        }
    }
    fields.finish();
    return targets;
}

/// None if the key is absent.
std::vector<std::vector<double>> read_tuples(const std::optional<Node>& node, std::size_t size,
                                             std::string_view form) {
    return node ? node->tuples(size, form) : std::vector<std::vector<double>>{};
}

constexpr std::array outline_keys{std::pair{"stem", &Ends::stem}, std::pair{"stern", &Ends::stern}};
constexpr std::array bulb_keys{std::pair{"bulb_length", &Ends::bulb_length},
                               std::pair{"bulb_height", &Ends::bulb_height},
                               std::pair{"bulb_breadth", &Ends::bulb_breadth}};

void put_ends(Json& json, const Ends& ends) {
    for (const auto& [key, moves] : outline_keys) {
        for (const ProfileMove& move : ends.*moves) {
            json[key].push_back({move.z, move.dx, move.dz});
        }
    }
    for (const auto& [key, size] : bulb_keys) {
        if (const std::optional<double>& value = ends.*size) {
            json[key] = *value;
        }
    }
}

Ends take_ends(Fields& fields) {
    Ends ends;
    for (const auto& [key, moves] : outline_keys) {
        for (const auto& move : read_tuples(fields.take_optional(key), 3, "[z, dx, dz]")) {
            (ends.*moves).push_back({move[0], move[1], move[2]});
        }
    }
    for (const auto& [key, size] : bulb_keys) {
        if (const auto value = fields.take_optional(key)) {
            ends.*size = value->number();
        }
    }
    return ends;
}

}  // namespace

Json step_json(const Step& step) {
    Json json{{"method", method_info(step.method).key}, {"targets", Json::object()}};
    for (const TargetField& field : target_fields()) {
        if (const std::optional<double>& value = step.targets.*field.value) {
            json["targets"][std::string(field.key)] = *value;
        }
    }
    if (step.classical) {
        json["classical"] = true;
    }
    if (!step.enabled) {
        json["enabled"] = false;
    }
    for (const Interval& range : step.protect) {
        json["protect"].push_back({range.low, range.high});
    }
    for (const Vec2 point : step.curve) {
        json["curve"].push_back({point.x, point.y});
    }
    put_ends(json, step.ends);
    if (step.hold) {
        json["hold"] = true;
    }
    if (step.limit) {
        json["limit"] = *step.limit;
    }
    json["version"] = step.version;
    for (const OffsetCorrection& correction : step.corrections) {
        json["corrections"].push_back({correction.x, correction.z, correction.half_breadth});
    }
    json["coefficients"] = step.coefficients;
    return json;
}

Step read_step(const Node& node) {
    Fields fields(node);
    Step step;
    step.version = fields.take_version("version", latest_step_version);
    step.method = read_method(fields.take("method"));
    step.targets = read_targets(fields.take("targets"));
    if (const auto classical = fields.take_optional("classical")) {
        step.classical = classical->boolean();
    }
    if (const auto enabled = fields.take_optional("enabled")) {
        step.enabled = enabled->boolean();
    }
    for (const auto& range : read_tuples(fields.take_optional("protect"), 2, "[from, to]")) {
        step.protect.push_back({range[0], range[1]});
    }
    for (const auto& point : read_tuples(fields.take_optional("curve"), 2, "[x / Lpp, area]")) {
        step.curve.push_back({point[0], point[1]});
    }
    step.ends = take_ends(fields);
    if (const auto hold = fields.take_optional("hold")) {
        step.hold = hold->boolean();
    }
    if (const auto limit = fields.take_optional("limit")) {
        step.limit = limit->number();
    }
    for (const auto& offset :
         read_tuples(fields.take_optional("corrections"), 3, "[x, z, half-breadth]")) {
        step.corrections.push_back({offset[0], offset[1], offset[2]});
    }
    if (const auto coefficients = fields.take_optional("coefficients")) {
        step.coefficients = coefficients->numbers();
    }
    fields.finish();
    return step;
}

}  // namespace hullvar::io
