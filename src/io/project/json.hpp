#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "hullvar/io/project.hpp"

namespace hullvar::io {

using Json = nlohmann::ordered_json;

/// A value in a project file, and the path to it. Each accessor throws InputError that names the
/// path if the value is of another kind.
class Node {
public:
    Node(const Json& json, std::string path) : json_(&json), path_(std::move(path)) {}

    bool is_null() const { return json_->is_null(); }
    double number() const;
    bool boolean() const;
    std::string text() const;
    std::vector<double> numbers() const;
    /// A list of lists, each of `size` numbers. `form` shows one in a message: "[x, z]".
    std::vector<std::vector<double>> tuples(std::size_t size, std::string_view form) const;
    std::vector<Node> items(std::size_t most = 10'000) const;

    /// `cause` follows the path: "must be a number."
    [[noreturn]] void fail(const std::string& cause) const;

private:
    friend class Fields;

    const Json* json_;
    std::string path_;
};

/// The keys of one object. Call `finish` after taking all that are known: it refuses any other,
/// which saving would lose.
class Fields {
public:
    explicit Fields(Node object);

    Node take(const std::string& key);
    std::optional<Node> take_optional(const std::string& key);
    /// The version under `key`: 1 if there is none. Refuses one that is later than `latest`.
    int take_version(const std::string& key, int latest);
    void finish() const;

private:
    Node object_;
    std::set<std::string> taken_;
};

/// The parts of a project. Each has a file of its own, and project_file.cpp calls them.
Json parent_json(const Parent& parent);
Parent read_parent(const Node& node);

Json analysis_json(const AnalysisSettings& settings);
AnalysisSettings read_analysis(const Node& node);

Json step_json(const Step& step);
Step read_step(const Node& node);
Json aperture_json(const Aperture& aperture);
Aperture read_aperture(const Node& node);

Json loading_json(const Loading& loading);
Loading read_loading(const Node& node);

Json boat_json(const Boat& boat);
/// Sets the project's boat. True if its curves are those that the parent's stations were saved
/// with. If they were edited since, or the file does not say, the stations are made from them
/// again.
bool read_boat_into(Project& project, const Node& node);
/// Whether the boat's curves give the parent's stations, but for rounding.
bool curves_give_stations(const Boat& boat, const Parent& parent);

}  // namespace hullvar::io
