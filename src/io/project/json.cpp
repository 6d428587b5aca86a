#include "io/project/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/error.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

/// Far above any length, mass or coefficient, and low enough for their products to be finite.
constexpr double largest_number = 1e30;

bool is_sane_number(const Json& json) {
    return json.is_number() && std::abs(json.get<double>()) < largest_number;
}

}  // namespace

void Node::fail(const std::string& cause) const {
    throw InputError(fmt::format("{} {}", path_.empty() ? "The project" : path_, cause));
}

double Node::number() const {
    if (!is_sane_number(*json_)) {
        fail("must be a number.");
    }
    return json_->get<double>();
}

bool Node::boolean() const {
    if (!json_->is_boolean()) {
        fail("must be true or false.");
    }
    return json_->get<bool>();
}

std::string Node::text() const {
    if (!json_->is_string()) {
        fail("must be text in quotes.");
    }
    return json_->get<std::string>();
}

std::vector<double> Node::numbers() const {
    if (!json_->is_array() || !std::all_of(json_->begin(), json_->end(), is_sane_number)) {
        fail("must be a list of numbers.");
    }
    return json_->get<std::vector<double>>();
}

std::vector<std::vector<double>> Node::tuples(std::size_t size, std::string_view form) const {
    std::vector<std::vector<double>> lists;
    for (const Node& item : items()) {
        if (lists.emplace_back(item.numbers()).size() != size) {
            item.fail(fmt::format("must be {}.", form));
        }
    }
    return lists;
}

std::vector<Node> Node::items(std::size_t most) const {
    if (!json_->is_array()) {
        fail("must be a list.");
    }
    if (json_->size() > most) {
        fail(fmt::format("is longer than the limit of {}.", most));
    }
    std::vector<Node> nodes;
    nodes.reserve(json_->size());
    for (const Json& item : *json_) {
        nodes.emplace_back(item, fmt::format("{}[{}]", path_, nodes.size()));
    }
    return nodes;
}

Fields::Fields(Node object) : object_(std::move(object)) {
    if (!object_.json_->is_object()) {
        object_.fail("must be an object, in braces.");
    }
}

std::optional<Node> Fields::take_optional(const std::string& key) {
    const auto found = object_.json_->find(key);
    if (found == object_.json_->end()) {
        return std::nullopt;
    }
    taken_.insert(key);
    return Node(*found, object_.path_.empty() ? key : object_.path_ + '.' + key);
}

Node Fields::take(const std::string& key) {
    std::optional<Node> node = take_optional(key);
    if (!node) {
        object_.fail(fmt::format("lacks the key \"{}\".", key));
    }
    return *node;
}

int Fields::take_version(const std::string& key, int latest) {
    const std::optional<Node> node = take_optional(key);
    const double version = node ? node->number() : 1;
    if (node && (version < 1 || version != std::floor(version))) {
        node->fail("must be a whole number, 1 or more.");
    }
    if (node && version > latest) {
        node->fail(
            fmt::format("is {}, and this HullVar knows only those up to {}. Open the project with "
                        "a newer HullVar.",
                        version, latest));
    }
    return static_cast<int>(version);
}

void Fields::finish() const {
    for (const auto& item : object_.json_->items()) {
        if (!taken_.contains(item.key())) {
            object_.fail(
                fmt::format("has the key {}, which this version of HullVar does not know "
                            "and would lose. Use a newer HullVar, or remove the key.",
                            excerpt(item.key())));
        }
    }
}

}  // namespace hullvar::io
