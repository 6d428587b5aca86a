#include "cad/gauge.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRep_Tool.hxx>
#include <Extrema_ExtPC.hxx>
#include <GProp_GProps.hxx>
#include <IGESControl_Reader.hxx>
#include <IGESControl_Writer.hxx>
#include <Interface_Static.hxx>
#include <STEPControl_Controller.hxx>
#include <STEPControl_Reader.hxx>
#include <STEPControl_Writer.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

namespace hullvar::test {
namespace {

template <class Reader>
TopoDS_Shape shape_in(const std::filesystem::path& file) {
    Reader reader;
    reader.ReadFile(file.c_str());
    reader.TransferRoots();
    return reader.OneShape();
}

int count_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
    int count = 0;
    for (TopExp_Explorer each(shape, kind); each.More(); each.Next()) {
        ++count;
    }
    return count;
}

}  // namespace

CadFigures measure_cad(const std::filesystem::path& file) {
    const TopoDS_Shape shape = file.extension() == ".igs" ? shape_in<IGESControl_Reader>(file)
                                                          : shape_in<STEPControl_Reader>(file);
    GProp_GProps volume;
    GProp_GProps area;
    // Both are adaptive, as a fixed rule is too coarse for a face that runs the length of a ship.
    BRepGProp::VolumeProperties(shape, volume, 1e-6, true);
    BRepGProp::SurfaceProperties(shape, area, 1e-5);
    return {BRepCheck_Analyzer(shape).IsValid(), count_of(shape, TopAbs_SOLID),
            count_of(shape, TopAbs_FACE), volume.Mass() / 1e9, area.Mass() / 1e6};
}

std::vector<double> distances_to_edges(const std::filesystem::path& file,
                                       const std::vector<Vec3>& points) {
    std::vector<double> distances(points.size(), 1e9);
    const TopoDS_Shape shape = shape_in<STEPControl_Reader>(file);
    for (TopExp_Explorer each(shape, TopAbs_EDGE); each.More(); each.Next()) {
        const TopoDS_Edge& edge = TopoDS::Edge(each.Current());
        for (std::size_t i = 0; i < points.size() && !BRep_Tool::Degenerated(edge); ++i) {
            const Vec3 p = 1000 * points[i];
            const BRepAdaptor_Curve curve(edge);
            const Extrema_ExtPC nearest(gp_Pnt(p.x, p.y, p.z), curve);
            for (int k = 1; nearest.IsDone() && k <= nearest.NbExt(); ++k) {
                distances[i] = std::min(distances[i], std::sqrt(nearest.SquareDistance(k)) / 1000);
            }
        }
    }
    return distances;
}

void write_cad_box(const std::filesystem::path& file, const char* unit) {
    const TopoDS_Shape box = BRepPrimAPI_MakeBox(gp_Pnt(0, -1e4, 0), 1e5, 2e4, 1e4).Shape();
    if (file.extension() == ".igs") {
        IGESControl_Writer writer(unit);
        writer.AddShape(box);
        writer.Write(file.c_str());
    } else {
        STEPControl_Controller::Init();
        Interface_Static::SetCVal("write.step.unit", unit);
        STEPControl_Writer writer;
        writer.Transfer(box, STEPControl_AsIs);
        writer.Write(file.c_str());
        Interface_Static::SetCVal("write.step.unit", "MM");
    }
}

}  // namespace hullvar::test
