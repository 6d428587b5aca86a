#pragma once

#include <array>
#include <vector>

#include "hullvar/geometry/mesh.hpp"

namespace hullvar::geometry {

/// How far points lie from a mesh, by a tree of boxes round its triangles.
class MeshDistance {
public:
    explicit MeshDistance(const Mesh& mesh);

    /// Positive outside the mesh. It is quickest where each point lies near the one before.
    std::vector<double> signed_distances(const std::vector<Vec3>& points) const;

private:
    using Corners = std::array<Vec3, 3>;

    struct Nearest {
        double square = 0;  ///< Of the distance.
        double height = 0;  ///< Above the triangle's plane.
        std::size_t triangle = 0;
    };

    // Node n holds the triangles from `first` to `last`; nodes 2n and 2n + 1 hold half each.
    void build(std::size_t node, std::size_t first, std::size_t last);
    void search(std::size_t node, std::size_t first, std::size_t last, Vec3 point,
                Nearest& best) const;
    Nearest measure(std::size_t triangle, Vec3 point) const;

    std::vector<Corners> triangles_;
    std::vector<Vec3> normals_;
    std::vector<Box> boxes_;
};

}  // namespace hullvar::geometry
