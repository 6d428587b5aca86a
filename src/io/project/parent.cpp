#include <algorithm>
#include <array>
#include <cmath>

#include "io/limits.hpp"
#include "io/offsets/sections.hpp"
#include "io/project/json.hpp"

namespace hullvar::io {
namespace {

void put_geometry(Json& parent, const Offsets& offsets) {
    Json& stations = parent["stations"] = Json::array();
    for (const Station& station : offsets.stations) {
        Json points = Json::array();
        for (const OffsetPoint& point : station.points) {
            Json& item = points.emplace_back(Json::array({point.y, point.z}));
            if (point.kind != PointKind::automatic) {
                item.push_back(kind_name(point.kind));
            }
        }
        stations.push_back({{"x", station.x}, {"points", std::move(points)}});
    }
}

Offsets read_station_list(const Node& node) {
    Offsets offsets;
    for (const Node& item : node.items(limits::stations)) {
        Fields fields(item);
        Station& station = offsets.stations.emplace_back(Station{fields.take("x").number()});
        for (const Node& point : fields.take("points").items(limits::section_points)) {
            const std::vector<Node> parts = point.items();
            const auto kind = kind_named(parts.size() == 3 ? parts[2].text() : "");
            if (parts.size() < 2 || parts.size() > 3 || !kind) {
                point.fail(R"(must be [y, z], with "knuckle", "tangent" or "smooth" if marked.)");
            }
            station.points.push_back({parts[0].number(), parts[1].number(), *kind});
        }
        fields.finish();
    }
    return offsets;
}

void put_geometry(Json& parent, const OffsetTable& table) {
    Json rows = Json::array();
    for (const OffsetTable::Row& row : table.rows) {
        Json values = Json::array();
        for (const std::optional<double>& half_breadth : row.half_breadths) {
            values.push_back(half_breadth ? Json(*half_breadth) : Json());
        }
        rows.push_back({{"x", row.x}, {"half_breadths", std::move(values)}});
    }
    parent["table"] = {{"waterlines", table.waterlines}, {"rows", std::move(rows)}};
}

OffsetTable read_table_rows(const Node& node) {
    Fields fields(node);
    const Node waterlines = fields.take("waterlines");
    OffsetTable table{waterlines.numbers()};
    const std::vector<double>& heights = table.waterlines;
    if (heights.size() < 2 ||
        std::adjacent_find(heights.begin(), heights.end(), std::greater_equal()) != heights.end()) {
        waterlines.fail("must be two or more rising heights.");
    }
    for (const Node& item : fields.take("rows").items(limits::stations)) {
        Fields row_fields(item);
        OffsetTable::Row& row = table.rows.emplace_back();
        row.x = row_fields.take("x").number();
        for (const Node& value : row_fields.take("half_breadths").items(limits::section_points)) {
            row.half_breadths.push_back(value.is_null() ? std::nullopt
                                                        : std::optional(value.number()));
        }
        if (row.half_breadths.size() != heights.size()) {
            item.fail("must have one half-breadth, or null, for each waterline.");
        }
        row_fields.finish();
    }
    fields.finish();
    return table;
}

void put_geometry(Json& parent, const Mesh& mesh) {
    Json& json = parent["mesh"] = {{"vertices", Json::array()}, {"triangles", Json::array()}};
    Json& vertices = json["vertices"];
    for (const Vec3& vertex : mesh.vertices) {
        for (const double value : {vertex.x, vertex.y, vertex.z}) {
            vertices.push_back(value);
        }
    }
    Json& triangles = json["triangles"];
    for (const Triangle& triangle : mesh.triangles) {
        for (const std::uint32_t index : triangle) {
            triangles.push_back(index);
        }
    }
}

Mesh read_mesh_lists(const Node& node) {
    Fields fields(node);
    const std::vector<double> coordinates = fields.take("vertices").numbers();
    const std::vector<double> indices = fields.take("triangles").numbers();
    fields.finish();
    const std::size_t vertex_count = coordinates.size() / 3;
    const auto is_vertex = [&](double index) {
        return index >= 0 && index < static_cast<double>(vertex_count) &&
               index == std::floor(index);
    };
    if (coordinates.size() % 3 != 0 || indices.size() % 3 != 0 || indices.empty() ||
        indices.size() > 3 * limits::triangles ||
        !std::all_of(indices.begin(), indices.end(), is_vertex)) {
        node.fail("must have x, y and z for each vertex, and three vertices for each triangle.");
    }
    Mesh mesh;
    for (std::size_t i = 0; i < coordinates.size(); i += 3) {
        mesh.vertices.push_back({coordinates[i], coordinates[i + 1], coordinates[i + 2]});
    }
    mesh.triangles.resize(indices.size() / 3);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        mesh.triangles[i / 3][i % 3] = static_cast<std::uint32_t>(indices[i]);
    }
    return mesh;
}

struct LineKey {
    const char* key;
    std::vector<Vec2> GivenLines::*points;
    const char* form;
};

constexpr std::array line_keys{LineKey{"stem", &GivenLines::stem, "[x, z]"},
                               LineKey{"stern", &GivenLines::stern, "[x, z]"},
                               LineKey{"keel", &GivenLines::keel, "[x, z]"},
                               LineKey{"deck_height", &GivenLines::deck_height, "[x, z]"},
                               LineKey{"deck_breadth", &GivenLines::deck_breadth, "[x, y]"},
                               LineKey{"flat_of_bottom", &GivenLines::flat_of_bottom, "[x, y]"},
                               LineKey{"flat_of_side", &GivenLines::flat_of_side, "[x, z]"}};

void put_lines(Json& parent, const GivenLines& lines) {
    for (const LineKey& line : line_keys) {
        for (const Vec2 point : lines.*line.points) {
            parent["lines"][line.key].push_back({point.x, point.y});
        }
    }
    for (const Vec3 point : lines.buttocks) {
        parent["lines"]["buttocks"].push_back({point.x, point.y, point.z});
    }
}

GivenLines read_line_lists(const Node& node) {
    Fields fields(node);
    GivenLines lines;
    for (const LineKey& line : line_keys) {
        if (const auto list = fields.take_optional(line.key)) {
            for (const std::vector<double>& point : list->tuples(2, line.form)) {
                (lines.*line.points).push_back({point[0], point[1]});
            }
        }
    }
    if (const auto list = fields.take_optional("buttocks")) {
        for (const std::vector<double>& point : list->tuples(3, "[x, y, z]")) {
            lines.buttocks.push_back({point[0], point[1], point[2]});
        }
    }
    fields.finish();
    return lines;
}

}  // namespace

Json parent_json(const Parent& parent) {
    const Particulars& particulars = parent.particulars;
    Json json{{"name", particulars.name},
              {"lpp", particulars.lpp},
              {"draft", particulars.draft},
              {"density", particulars.density},
              {"fit", parent.fit}};
    put_lines(json, parent.lines);
    std::visit([&](const auto& geometry) { put_geometry(json, geometry); }, parent.geometry);
    return json;
}

Parent read_parent(const Node& node) {
    Fields fields(node);
    Parent parent;
    parent.particulars = {fields.take("name").text(), fields.take("lpp").number(),
                          fields.take("draft").number(), fields.take("density").number()};
    parent.fit = fields.take_version("fit", latest_fit);
    if (const auto lines = fields.take_optional("lines")) {
        parent.lines = read_line_lists(*lines);
    }
    const auto stations = fields.take_optional("stations");
    const auto table = fields.take_optional("table");
    const auto mesh = fields.take_optional("mesh");
    fields.finish();
    if ((stations ? 1 : 0) + (table ? 1 : 0) + (mesh ? 1 : 0) != 1) {
        node.fail(R"(must have one of "stations", "table" and "mesh".)");
    }
    if (stations) {
        parent.geometry = read_station_list(*stations);
    } else if (table) {
        parent.geometry = read_table_rows(*table);
    } else {
        parent.geometry = read_mesh_lists(*mesh);
    }
    return parent;
}

}  // namespace hullvar::io
