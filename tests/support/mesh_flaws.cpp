#include "support/mesh_flaws.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

namespace hullvar::test {
namespace {

Mesh as_in_stl(Mesh mesh) {
    for (Vec3& p : mesh.vertices) {
        p = {static_cast<float>(p.x), static_cast<float>(p.y), static_cast<float>(p.z)};
    }
    std::vector<std::uint32_t> order(mesh.vertices.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::uint32_t i) {
        return std::tuple(mesh.vertices[i].x, mesh.vertices[i].y, mesh.vertices[i].z);
    });
    std::vector<std::uint32_t> same(order.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        const bool repeats = i > 0 && mesh.vertices[order[i]] == mesh.vertices[order[i - 1]];
        same[order[i]] = repeats ? same[order[i - 1]] : order[i];
    }
    for (Triangle& triangle : mesh.triangles) {
        triangle = {same[triangle[0]], same[triangle[1]], same[triangle[2]]};
    }
    return mesh;
}

void count_bad_edges(const Mesh& mesh, MeshFlaws& flaws) {
    std::vector<std::uint64_t> edges;
    flaws.shortest_edge = HUGE_VAL;
    for (const Triangle& triangle : mesh.triangles) {
        for (std::size_t k = 0; k < 3; ++k) {
            const std::uint64_t from = triangle[k];
            const std::uint64_t to = triangle[(k + 1) % 3];
            edges.push_back(std::min(from, to) << 33 | std::max(from, to) << 1 |
                            (from < to ? 1 : 0));
            flaws.shortest_edge =
                std::min(flaws.shortest_edge, norm(mesh.vertices[from] - mesh.vertices[to]));
        }
    }
    std::ranges::sort(edges);
    for (std::size_t first = 0, end = 0; first < edges.size(); first = end) {
        while (end < edges.size() && edges[end] / 2 == edges[first] / 2) {
            ++end;
        }
        if (end - first != 2 || edges[first] == edges[first + 1]) {
            ++flaws.bad_edges;
            flaws.where = mesh.vertices[edges[first] >> 33];
        }
    }
}

class CrossingFinder {
public:
    CrossingFinder(const Mesh& mesh, MeshFlaws& flaws) : mesh_(mesh), flaws_(flaws) {
        std::vector<Item> items;
        for (const Triangle& triangle : mesh.triangles) {
            Item& item = items.emplace_back(Item{triangle});
            std::ranges::for_each(triangle,
                                  [&](std::uint32_t i) { item.box.add(mesh.vertices[i]); });
            // The sides are mirror images, so one is enough.
            if (item.box.y.low < 0) {
                items.pop_back();
            }
        }
        boxes_.resize(items.size() + 2);
        const Node root{1, items};
        build(root);
        compare(root, root);
    }

private:
    struct Item {
        Triangle triangle;
        Box box;
    };

    /// A node of a binary tree of boxes.
    struct Node {
        std::size_t number;
        std::span<Item> items;

        bool is_leaf() const { return items.size() <= 4; }
        Node left() const { return {2 * number, items.first(items.size() / 2)}; }
        Node right() const { return {2 * number + 1, items.subspan(items.size() / 2)}; }
    };

    static bool overlap(const Box& a, const Box& b) {
        return a.x.low <= b.x.high && b.x.low <= a.x.high && a.y.low <= b.y.high &&
               b.y.low <= a.y.high && a.z.low <= b.z.high && b.z.low <= a.z.high;
    }

    void build(const Node& node) {
        Box& box = boxes_[node.number];
        for (const Item& item : node.items) {
            box.add({item.box.x.low, item.box.y.low, item.box.z.low});
            box.add({item.box.x.high, item.box.y.high, item.box.z.high});
        }
        if (!node.is_leaf()) {
            const auto axis = std::max({&Box::x, &Box::y, &Box::z}, [&](auto a, auto b) {
                return (box.*a).length() < (box.*b).length();
            });
            std::ranges::nth_element(
                node.items, node.right().items.begin(), {},
                [axis](const Item& item) { return (item.box.*axis).middle(); });
            build(node.left());
            build(node.right());
        }
    }

    void compare(const Node& a, const Node& b) {
        if (!overlap(boxes_[a.number], boxes_[b.number])) {
            return;
        }
        if (!a.is_leaf() && a.items.size() >= b.items.size()) {
            compare(a.left(), b);
            compare(a.right(), b);
        } else if (!b.is_leaf()) {
            compare(a, b.left());
            compare(a, b.right());
        } else {
            for (const Item& one : a.items) {
                for (const Item& other : b.items) {
                    if (overlap(one.box, other.box)) {
                        pierce(one.triangle, other.triangle);
                    }
                }
            }
        }
    }

    void pierce(const Triangle& edges, const Triangle& face) {
        const Vec3 a = mesh_.vertices[face[0]];
        const Vec3 b = mesh_.vertices[face[1]];
        const Vec3 c = mesh_.vertices[face[2]];
        const Vec3 normal = cross(b - a, c - a);
        for (std::size_t k = 0; k < 3; ++k) {
            const std::uint32_t from = edges[k];
            const std::uint32_t to = edges[(k + 1) % 3];
            const double start = dot(normal, mesh_.vertices[from] - a);
            const double end = dot(normal, mesh_.vertices[to] - a);
            if (!(start > 0 && end < 0) ||
                std::ranges::count(face, from) + std::ranges::count(face, to) > 0) {
                continue;
            }
            const Vec3 p = mix(mesh_.vertices[from], mesh_.vertices[to], start / (start - end));
            if (dot(cross(b - a, p - a), normal) > 0 && dot(cross(c - b, p - b), normal) > 0 &&
                dot(cross(a - c, p - c), normal) > 0) {
                ++flaws_.crossings;
                flaws_.where = p;
            }
        }
    }

    const Mesh& mesh_;
    MeshFlaws& flaws_;
    std::vector<Box> boxes_;
};

}  // namespace

MeshFlaws flaws_of(const Mesh& mesh) {
    const Mesh saved = as_in_stl(mesh);
    MeshFlaws flaws;
    count_bad_edges(saved, flaws);
    const CrossingFinder finder(saved, flaws);
    return flaws;
}

}  // namespace hullvar::test
