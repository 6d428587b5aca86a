#pragma once

#include "hullvar/geometry/mesh.hpp"

namespace hullvar::test {

/// What a mesher would object to in an STL file of a mesh. Vertices are taken in single precision,
/// as that file holds them, and are the same if they are equal.
struct MeshFlaws {
    int bad_edges = 0;  ///< Not run along exactly once each way.
    int crossings = 0;  ///< Edges that pass through a triangle with which they share no vertex.
    double shortest_edge = 0;
    Vec3 where;  ///< Near the last bad edge or crossing.
};

MeshFlaws flaws_of(const Mesh& mesh);

}  // namespace hullvar::test
