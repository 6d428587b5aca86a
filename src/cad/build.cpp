// From our boundary model to OpenCASCADE's. Nothing is sewn or approximated: the model already
// says which faces share each edge.
#include <BRep_Builder.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Plane.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include "cad/compact_spline.hpp"
#include "cad/exchange.hpp"

namespace hullvar::cad {
namespace {

gp_Pnt point_of(Vec3 p) {
    return {millimetres * p.x, millimetres * p.y, millimetres * p.z};
}

struct Knots {
    Knots(const std::vector<double>& knots, const std::vector<bool>& smooth, int degree)
        : values(1, static_cast<int>(knots.size())), repeats(1, values.Upper()) {
        for (int i = 1; i <= values.Upper(); ++i) {
            values(i) = knots[i - 1];
            repeats(i) = i == 1 || i == values.Upper() ? degree + 1 : smooth[i - 1] ? 1 : degree;
        }
    }

    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger repeats;
};

/// Digits far below the tolerance would only make the file longer.
gp_Pnt rounded(Vec3 point, double tolerance) {
    const double scale = std::pow(10.0, std::ceil(-std::log10(tolerance / 10)));
    const auto round = [scale](double value) { return std::round(scale * value) / scale; };
    return point_of({round(point.x), round(point.y), round(point.z)});
}

Handle(Geom_Curve) curve_of(const Edge& edge, double tolerance) {
    const std::vector<bool> smooth = smooth_knots(edge.knots, {edge.poles}, tolerance);
    const std::vector<Vec3> kept = spline_poles(edge.knots, smooth, edge.poles);
    TColgp_Array1OfPnt poles(1, static_cast<int>(kept.size()));
    std::ranges::transform(kept, &poles(1), [&](Vec3 point) { return rounded(point, tolerance); });
    const Knots knots(edge.knots, smooth, 3);
    return new Geom_BSplineCurve(poles, knots.values, knots.repeats, 3);
}

/// Without the points at which it goes straight on at the same speed.
Handle(Geom2d_Curve) trace_of(const Border& border, const Edge& edge) {
    const std::vector<Vec2>& trace = border.trace;
    const auto speed = [&](std::size_t i) {
        return (1 / (edge.knots[i + 1] - edge.knots[i])) * (trace[i + 1] - trace[i]);
    };
    std::vector<std::size_t> kept;
    std::vector<double> values;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        if (i == 0 || i + 1 == trace.size() ||
            norm(speed(i) - speed(i - 1)) > 1e-9 * norm(speed(i))) {
            kept.push_back(i);
            values.push_back(edge.knots[i]);
        }
    }
    TColgp_Array1OfPnt2d poles(1, static_cast<int>(kept.size()));
    std::ranges::transform(kept, &poles(1),
                           [&](std::size_t i) { return gp_Pnt2d(trace[i].x, trace[i].y); });
    const Knots knots(values, std::vector<bool>(values.size()), 1);
    return new Geom2d_BSplineCurve(poles, knots.values, knots.repeats, 1);
}

Handle(Geom_Surface) surface_of(const Face& face, double tolerance) {
    if (face.poles.empty()) {
        const Vec3 normal = face.plane.normal;
        return new Geom_Plane(point_of(face.plane.offset * normal),
                              gp_Dir(normal.x, normal.y, normal.z));
    }
    const std::vector<bool> v_smooth = smooth_knots(face.v_knots, face.poles, tolerance);
    std::vector<std::vector<Vec3>> columns;
    for (const std::vector<Vec3>& line : face.poles) {
        const std::vector<Vec3> kept = spline_poles(face.v_knots, v_smooth, line);
        columns.resize(kept.size());
        for (std::size_t k = 0; k < kept.size(); ++k) {
            columns[k].push_back(kept[k]);
        }
    }
    const std::vector<bool> u_smooth = smooth_knots(face.u_knots, columns, tolerance);
    for (std::vector<Vec3>& column : columns) {
        column = spline_poles(face.u_knots, u_smooth, column);
    }
    TColgp_Array2OfPnt poles(1, static_cast<int>(columns[0].size()), 1,
                             static_cast<int>(columns.size()));
    for (int i = 1; i <= poles.UpperRow(); ++i) {
        for (int k = 1; k <= poles.UpperCol(); ++k) {
            poles(i, k) = rounded(columns[k - 1][i - 1], tolerance);
        }
    }
    const Knots u(face.u_knots, u_smooth, 3);
    const Knots v(face.v_knots, v_smooth, 3);
    return new Geom_BSplineSurface(poles, u.values, v.values, u.repeats, v.repeats, 3, 3);
}

std::vector<TopoDS_Edge> edges_of(const Model& model, double tolerance) {
    const BRep_Builder builder;
    std::vector<TopoDS_Vertex> vertices(model.vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        builder.MakeVertex(vertices[i], point_of(model.vertices[i]), tolerance);
    }
    std::vector<TopoDS_Edge> edges;
    for (const Edge& edge : model.edges) {
        TopoDS_Edge& made = edges.emplace_back();
        if (edge.poles.empty()) {
            builder.MakeEdge(made);
            builder.Degenerated(made, true);
        } else {
            builder.MakeEdge(made, curve_of(edge, model.tolerance), tolerance);
        }
        builder.Add(made, vertices[edge.from].Oriented(TopAbs_FORWARD));
        builder.Add(made, vertices[edge.to].Oriented(TopAbs_REVERSED));
    }
    return edges;
}

}  // namespace

Built build(const Model& model) {
    const BRep_Builder builder;
    const double tolerance = millimetres * model.tolerance;
    const std::vector<TopoDS_Edge> edges = edges_of(model, tolerance);
    std::vector<TopoDS_Shell> shells(model.body_count);
    for (TopoDS_Shell& shell : shells) {
        builder.MakeShell(shell);
    }
    Built built;
    for (const Face& face : model.faces) {
        TopoDS_Face& made = built.faces.emplace_back();
        builder.MakeFace(made, surface_of(face, model.tolerance), tolerance);
        TopoDS_Wire wire;
        builder.MakeWire(wire);
        for (const Border& border : face.borders) {
            const TopoDS_Edge& edge = edges[border.edge];
            if (!border.trace.empty()) {
                builder.UpdateEdge(edge, trace_of(border, model.edges[border.edge]), made,
                                   tolerance);
            }
            builder.Add(wire, edge.Oriented(border.reversed ? TopAbs_REVERSED : TopAbs_FORWARD));
        }
        wire.Closed(true);
        builder.Add(made, wire);
        builder.Add(shells[face.body], made);
    }
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (TopoDS_Shell& shell : shells) {
        shell.Closed(true);
        TopoDS_Solid solid;
        builder.MakeSolid(solid);
        builder.Add(solid, shell);
        builder.Add(all, solid);
        built.solids = shells.size() == 1 ? TopoDS_Shape(solid) : all;
    }
    return built;
}

}  // namespace hullvar::cad
