#include "boolean_hull.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <GProp_GProps.hxx>
#include <Interface_Static.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <cmath>
#include <numbers>
#include <stdexcept>

namespace hullvar::bench {

BooleanHull::BooleanHull(const std::string& step_file) {
    STEPControl_Reader reader;
    Interface_Static::SetCVal("xstep.cascade.unit", "M");
    if (reader.ReadFile(step_file.c_str()) != IFSelect_RetDone || reader.TransferRoots() == 0) {
        throw std::runtime_error("OpenCASCADE cannot read " + step_file);
    }
    solid_ = reader.OneShape();
}

BooleanHull::Wet BooleanHull::wet(Vec3 pivot, double heel, double pitch, double level,
                                  bool with_shell, int tries) const {
    gp_Trsf shift;
    gp_Trsf roll;
    gp_Trsf dip;
    shift.SetTranslation(gp_Vec(-pivot.x, -pivot.y, -pivot.z));
    roll.SetRotation(gp::OX(), heel);
    dip.SetRotation(gp::OY(), pitch);
    const gp_Trsf to_water = dip * roll * shift;

    constexpr double reach = 500;
    const TopoDS_Shape water =
        BRepPrimAPI_MakeBox(gp_Pnt(-reach, -reach, -reach), gp_Pnt(reach, reach, level)).Shape();
    BRepAlgoAPI_Common common(solid_, water.Moved(to_water.Inverted()));
    if (common.HasErrors()) {
        throw std::runtime_error("OpenCASCADE's boolean failed");
    }
    const TopoDS_Shape body = common.Shape().Moved(to_water);

    GProp_GProps volume;
    // Its fixed rule is too coarse for a face as large as the whole side.
    BRepGProp::VolumeProperties(body, volume, 1e-5);
    GProp_GProps plane;
    GProp_GProps shell;
    for (TopExp_Explorer face(body, TopAbs_FACE); face.More(); face.Next()) {
        const BRepAdaptor_Surface surface(TopoDS::Face(face.Current()));
        const bool on_water = surface.GetType() == GeomAbs_Plane &&
                              std::abs(surface.Plane().Axis().Direction().Z()) > 1 - 1e-12 &&
                              std::abs(surface.Plane().Location().Z() - level) < 1e-7;
        if (on_water || with_shell) {
            GProp_GProps part;
            BRepGProp::SurfaceProperties(face.Current(), part);
            (on_water ? plane : shell).Add(part);
        }
    }
    if (volume.Mass() <= 0 || plane.Mass() <= 0) {
        // It may lose its way on a flat counter. The mean of a cut above and one below then serves.
        if (tries > 0) {
            const double step = 0.02 / tries;
            const Wet a = wet(pivot, heel, pitch, level + step, with_shell, tries - 1);
            const Wet b = wet(pivot, heel, pitch, level - step, with_shell, tries - 1);
            return {(a.volume + b.volume) / 2,
                    mix(a.centre, b.centre, 0.5),
                    (a.waterplane_area + b.waterplane_area) / 2,
                    (a.lcf + b.lcf) / 2,
                    (a.second_moment + b.second_moment) / 2,
                    (a.wetted_surface + b.wetted_surface) / 2};
        }
        throw std::runtime_error("OpenCASCADE's boolean lost the body");
    }
    const gp_Pnt centre = volume.CentreOfMass();
    return {volume.Mass(),
            {centre.X(), centre.Y(), centre.Z()},
            plane.Mass(),
            plane.CentreOfMass().X(),
            plane.MomentOfInertia(gp_Ax1(gp_Pnt(0, 0, level), gp::DY())),
            shell.Mass()};
}

BooleanHull::Wet BooleanHull::upright(double draft) const {
    return wet({}, 0, 0, draft, true);
}

std::vector<double> BooleanHull::gz_curve(double volume, Vec3 gravity, double draft,
                                          std::span<const double> heels) const {
    // Turning about the upright waterline keeps the last heel's answer a near guess.
    const Vec3 pivot{gravity.x, 0, draft};
    const double rise = gravity.z - draft;
    std::vector<double> levers;
    double level = 0;
    double pitch = 0;
    for (const double degrees : heels) {
        const double heel = degrees * std::numbers::pi / 180;
        for (int round = 0;; ++round) {
            const Wet body = wet(pivot, heel, pitch, level, false);
            const double gravity_x = rise * std::cos(heel) * std::sin(pitch);
            const double excess = body.volume - volume;
            const double moment = body.volume * body.centre.x - volume * gravity_x;
            const double area = body.waterplane_area;
            const double first = area * body.lcf;
            const double second =
                body.second_moment + body.volume * body.centre.z - volume * rise * std::cos(heel);
            const double determinant = area * second - first * first;
            const double sink = (first * moment - second * excess) / determinant;
            const double dip = (first * excess - area * moment) / determinant;
            level += sink;
            pitch += dip;
            // A millimetre: BRepGProp's own noise allows little better.
            if ((std::abs(sink) < 1e-3 && std::abs(dip) < 1e-5) || round == 5) {
                levers.push_back(-rise * std::sin(heel) - body.centre.y);
                break;
            }
        }
    }
    return levers;
}

}  // namespace hullvar::bench
