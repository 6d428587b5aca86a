// A program written against the first release. It must compile and pass in every later one, so it
// is never changed: no header moves, and structs and enums grow only at their end.
#include <gtest/gtest.h>

#include <cstdint>
#include <typeinfo>

#include "hullvar/analysis/comparison.hpp"
#include "hullvar/analysis/condition.hpp"
#include "hullvar/analysis/curve_series.hpp"
#include "hullvar/analysis/panels.hpp"
#include "hullvar/analysis/parameters.hpp"
#include "hullvar/analysis/resistance.hpp"
#include "hullvar/analysis/settings.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/notes.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/core/version.hpp"
#include "hullvar/drawing/combs.hpp"
#include "hullvar/drawing/drawing.hpp"
#include "hullvar/drawing/heeled_section.hpp"
#include "hullvar/drawing/lines_plan.hpp"
#include "hullvar/drawing/plans.hpp"
#include "hullvar/drawing/sheet.hpp"
#include "hullvar/generation/boat.hpp"
#include "hullvar/generation/boat_fit.hpp"
#include "hullvar/generation/dimensions.hpp"
#include "hullvar/generation/generate.hpp"
#include "hullvar/generation/merchant.hpp"
#include "hullvar/generation/new_boat.hpp"
#include "hullvar/generation/nurbs.hpp"
#include "hullvar/generation/simple_hulls.hpp"
#include "hullvar/generation/twin_skeg.hpp"
#include "hullvar/geometry/cubic.hpp"
#include "hullvar/geometry/mesh.hpp"
#include "hullvar/geometry/quadrature.hpp"
#include "hullvar/geometry/spline.hpp"
#include "hullvar/geometry/vec.hpp"
#include "hullvar/hull/lines.hpp"
#include "hullvar/hull/offsets.hpp"
#include "hullvar/hull/propeller.hpp"
#include "hullvar/hull/section.hpp"
#include "hullvar/hull/shape.hpp"
#include "hullvar/hull/ship.hpp"
#include "hullvar/hull/surface.hpp"
#include "hullvar/hydrostatics/cp_curve.hpp"
#include "hullvar/hydrostatics/equilibrium.hpp"
#include "hullvar/hydrostatics/hydrostatics.hpp"
#include "hullvar/hydrostatics/loading.hpp"
#include "hullvar/hydrostatics/stability.hpp"
#include "hullvar/hydrostatics/tables.hpp"
#include "hullvar/io/areas.hpp"
#include "hullvar/io/boat_files.hpp"
#include "hullvar/io/cell_table.hpp"
#include "hullvar/io/drawing_files.hpp"
#include "hullvar/io/files.hpp"
#include "hullvar/io/import.hpp"
#include "hullvar/io/panel_files.hpp"
#include "hullvar/io/project.hpp"
#include "hullvar/io/report.hpp"
#include "hullvar/io/slips.hpp"
#include "hullvar/io/sweep.hpp"
#include "hullvar/io/weights.hpp"
#include "hullvar/io/write_files.hpp"
#include "hullvar/variation/aperture.hpp"
#include "hullvar/variation/estimates.hpp"
#include "hullvar/variation/profile.hpp"
#include "hullvar/variation/series.hpp"
#include "hullvar/variation/step.hpp"
#include "hullvar/variation/variation.hpp"
#include "hullvar/variation/worksheet.hpp"

namespace hullvar {
namespace {

/// Initialises a `T` by position. Each member must lie straight after the one before, or members
/// have changed places or one has come between them. `Base` is the base class of `T`, if any.
template <class T, class... Base, class... Member>
void expect_members(Member T::*... member) {
    SCOPED_TRACE(typeid(T).name());
    const T blank{};
    const T made{Base{}..., blank.*member...};
    auto end = reinterpret_cast<std::uintptr_t>(&made) + (sizeof(Base) + ... + 0);
    const auto expect_next = [&end]<class Next>(const Next& next) {
        const auto start = reinterpret_cast<std::uintptr_t>(&next);
        EXPECT_GE(start, end);
        EXPECT_LT(start, end + alignof(Next));
        end = reinterpret_cast<std::uintptr_t>(&next + 1);
    };
    (expect_next(made.*member), ...);
}

template <class... Enum>
void expect_values(Enum... value) {
    int place = 0;
    for (const auto each : {value...}) {
        EXPECT_EQ(static_cast<int>(each), place++) << typeid(each).name();
    }
}

TEST(ReleasedHeaders, StructsKeepTheirMembersInOrder) {
    expect_members<Thruster>(&Thruster::x, &Thruster::z, &Thruster::diameter);
    expect_members<Condition>(&Condition::draft, &Condition::trim, &Condition::thrusters);
    expect_members<Propeller>(&Propeller::x, &Propeller::shaft_height, &Propeller::diameter);
    expect_members<Notes>(&Notes::assumptions, &Notes::warnings);
    expect_members<Vec2>(&Vec2::x, &Vec2::y);
    expect_members<Yz>(&Yz::y, &Yz::z);
    expect_members<Vec3>(&Vec3::x, &Vec3::y, &Vec3::z);
    expect_members<Interval>(&Interval::low, &Interval::high);
    expect_members<Box>(&Box::x, &Box::y, &Box::z);
    expect_members<Plane>(&Plane::normal, &Plane::offset);
    expect_members<Mesh>(&Mesh::vertices, &Mesh::triangles);
    expect_members<OffsetPoint>(&OffsetPoint::y, &OffsetPoint::z, &OffsetPoint::kind);
    expect_members<Station>(&Station::x, &Station::points);
    expect_members<Offsets>(&Offsets::stations);
    expect_members<OffsetTable>(&OffsetTable::waterlines, &OffsetTable::rows);
    expect_members<OffsetTable::Row>(&OffsetTable::Row::x, &OffsetTable::Row::half_breadths);
    expect_members<Immersion>(&Immersion::volume, &Immersion::volume_moment,
                              &Immersion::waterplane_area, &Immersion::waterplane_moment,
                              &Immersion::waterplane_squares, &Immersion::waterplane_products);
    expect_members<Proportions>(&Proportions::wetted_surface, &Proportions::largest_section_area,
                                &Proportions::largest_section_x, &Proportions::waterline_breadth,
                                &Proportions::volume_aft);
    expect_members<LengthMap>(&LengthMap::position, &LengthMap::breaks, &LengthMap::insert_length,
                              &LengthMap::insert_at);
    expect_members<ShearMap>(&ShearMap::shift, &ShearMap::start, &ShearMap::fore);
    expect_members<Outline>(&Outline::profile, &Outline::edges);
    expect_members<Particulars>(&Particulars::name, &Particulars::lpp, &Particulars::draft,
                                &Particulars::density);
    expect_members<Ship>(&Ship::particulars, &Ship::shape, &Ship::origin);
    expect_members<Parent>(&Parent::particulars, &Parent::geometry);
    expect_members<KnownPropeller>(&KnownPropeller::x, &KnownPropeller::shaft_height,
                                   &KnownPropeller::diameter);
    expect_members<ParameterInfo>(&ParameterInfo::key, &ParameterInfo::group, &ParameterInfo::label,
                                  &ParameterInfo::unit, &ParameterInfo::decimals,
                                  &ParameterInfo::definition, &ParameterInfo::own_definition);
    expect_members<Mark>(&Mark::view, &Mark::lines);
    expect_members<Parameter>(&Parameter::info, &Parameter::value, &Parameter::reason,
                              &Parameter::mark);
    expect_members<FormParameters>(&FormParameters::all, &FormParameters::notes);
    expect_members<ResistanceOptions>(&ResistanceOptions::edition, &ResistanceOptions::stern_shape,
                                      &ResistanceOptions::appendage_area,
                                      &ResistanceOptions::appendage_factor);
    expect_members<HoltropHull>(
        &HoltropHull::lwl, &HoltropHull::beam, &HoltropHull::draft_fore, &HoltropHull::draft_aft,
        &HoltropHull::volume, &HoltropHull::lcb_pct, &HoltropHull::cm, &HoltropHull::cwp,
        &HoltropHull::bulb_area, &HoltropHull::bulb_height, &HoltropHull::transom_area,
        &HoltropHull::wetted_surface, &HoltropHull::entrance_angle,
        &HoltropHull::thruster_diameters, &HoltropHull::density);
    expect_members<Resistance>(&Resistance::speed, &Resistance::froude, &Resistance::form_factor,
                               &Resistance::friction, &Resistance::form, &Resistance::appendages,
                               &Resistance::wave, &Resistance::bulb, &Resistance::transom,
                               &Resistance::correlation, &Resistance::total, &Resistance::power);
    expect_members<CurveChoice>(&CurveChoice::kind, &CurveChoice::at, &CurveChoice::order);
    expect_members<SeriesError>(&SeriesError::rms, &SeriesError::greatest);
    expect_members<CurveSeries>(&CurveSeries::range, &CurveSeries::terms, &CurveSeries::curve);
    expect_members<CurveSeries::Term>(
        &CurveSeries::Term::cosine, &CurveSeries::Term::sine, &CurveSeries::Term::chebyshev,
        &CurveSeries::Term::fourier_error, &CurveSeries::Term::chebyshev_error);
    expect_members<PanelOptions>(&PanelOptions::along, &PanelOptions::around, &PanelOptions::size,
                                 &PanelOptions::full, &PanelOptions::lid);
    expect_members<PanelMesh>(
        &PanelMesh::hull, &PanelMesh::lid, &PanelMesh::full, &PanelMesh::draft, &PanelMesh::trim,
        &PanelMesh::sections, &PanelMesh::volume, &PanelMesh::waterplane_area,
        &PanelMesh::wetted_surface, &PanelMesh::hull_volume, &PanelMesh::largest_radius,
        &PanelMesh::worst_aspect_ratio, &PanelMesh::notes);
    expect_members<AnalysisSettings>(&AnalysisSettings::condition, &AnalysisSettings::speed,
                                     &AnalysisSettings::resistance, &AnalysisSettings::panels);
    expect_members<Drawing>(&Drawing::title, &Drawing::lines, &Drawing::labels, &Drawing::x,
                            &Drawing::y, &Drawing::scale);
    expect_members<Drawing::Line>(&Drawing::Line::role, &Drawing::Line::points,
                                  &Drawing::Line::name, &Drawing::Line::layer);
    expect_members<Drawing::Label>(&Drawing::Label::role, &Drawing::Label::text,
                                   &Drawing::Label::at, &Drawing::Label::height,
                                   &Drawing::Label::horizontal, &Drawing::Label::vertical);
    expect_members<CombOptions>(&CombOptions::positions, &CombOptions::scale);
    expect_members<Weight>(&Weight::mass, &Weight::centre, &Weight::free_surface_moment,
                           &Weight::name);
    expect_members<StabilityOptions>(&StabilityOptions::fixed_trim,
                                     &StabilityOptions::flooding_angle);
    expect_members<Loading>(&Loading::weights, &Loading::kg, &Loading::options);
    expect_members<GzPoint>(&GzPoint::heel, &GzPoint::gz, &GzPoint::kn, &GzPoint::slope,
                            &GzPoint::draft, &GzPoint::trim, &GzPoint::pitch, &GzPoint::water,
                            &GzPoint::buoyancy, &GzPoint::metacentre);
    expect_members<Criterion>(&Criterion::name, &Criterion::label, &Criterion::unit,
                              &Criterion::decimals, &Criterion::required, &Criterion::actual);
    expect_members<Stability>(&Stability::to_port, &Stability::curve, &Stability::gm,
                              &Stability::rest_heel, &Stability::vanishing_heel,
                              &Stability::greatest_gz, &Stability::greatest_gz_heel,
                              &Stability::criteria);
    expect_members<Paper>(&Paper::name, &Paper::width, &Paper::height);
    expect_members<LinesPlanOptions>(&LinesPlanOptions::paper, &LinesPlanOptions::scale,
                                     &LinesPlanOptions::one_scale);
    expect_members<ControlPoint>(&ControlPoint::at, &ControlPoint::weight);
    expect_members<Nurbs>(&Nurbs::points);
    expect_members<Boat>(&Boat::particulars, &Boat::profile, &Boat::tangent_line, &Boat::chine,
                         &Boat::waterline, &Boat::sheer, &Boat::waterline_shapes_hull,
                         &Boat::keel_p, &Boat::bottom_p, &Boat::lower_side_p, &Boat::topside_p);
    expect_members<BoatTargets>(&BoatTargets::displacement, &BoatTargets::lcb_pct);
    expect_members<BuilderRow>(&BuilderRow::x, &BuilderRow::keel, &BuilderRow::rabbet,
                               &BuilderRow::chine, &BuilderRow::sheer, &BuilderRow::bottom_p,
                               &BuilderRow::topside_p);
    expect_members<BoatFit>(&BoatFit::boat, &BoatFit::greatest_deviation, &BoatFit::rms_deviation,
                            &BoatFit::worst_x);
    expect_members<Dimensions>(&Dimensions::lpp, &Dimensions::beam, &Dimensions::depth,
                               &Dimensions::draft);
    expect_members<HullFigure>(&HullFigure::key, &HullFigure::label, &HullFigure::unit,
                               &HullFigure::usual);
    expect_members<HullKind>(&HullKind::key, &HullKind::label, &HullKind::figures);
    expect_members<GeneratedHull>(&GeneratedHull::parent, &GeneratedHull::boat);
    expect_members<MerchantSpec>(&MerchantSpec::size, &MerchantSpec::cb, &MerchantSpec::lcb_pct,
                                 &MerchantSpec::cm, &MerchantSpec::middle_body, &MerchantSpec::bulb,
                                 &MerchantSpec::v_shape);
    expect_members<BoatSpec>(&BoatSpec::size, &BoatSpec::deadrise, &BoatSpec::transom_deadrise,
                             &BoatSpec::chine_breadth, &BoatSpec::chine_height,
                             &BoatSpec::transom_immersion, &BoatSpec::keel_depth,
                             &BoatSpec::keel_width, &BoatSpec::targets, &BoatSpec::density,
                             &BoatSpec::bottom_p, &BoatSpec::topside_p);
    expect_members<TwinSkegSpec>(&TwinSkegSpec::size, &TwinSkegSpec::shaft_spacing,
                                 &TwinSkegSpec::tunnel_start, &TwinSkegSpec::tunnel_slope,
                                 &TwinSkegSpec::vertical_angle, &TwinSkegSpec::plan_angle);
    expect_members<Roots>(&Roots::t, &Roots::count);
    expect_members<GaussNode>(&GaussNode::t, &GaussNode::weight);
    expect_members<GridLine>(&GridLine::position, &GridLine::label);
    expect_members<Section>(&Section::x, &Section::spans, &Section::deck);
    expect_members<Surface::Bay>(&Surface::Bay::x, &Surface::Bay::strip);
    expect_members<Attitude>(&Attitude::draft, &Attitude::trim, &Attitude::heel);
    expect_members<Hydrostatics>(
        &Hydrostatics::draft, &Hydrostatics::trim, &Hydrostatics::heel, &Hydrostatics::volume,
        &Hydrostatics::displacement, &Hydrostatics::lcb, &Hydrostatics::lcb_pct, &Hydrostatics::tcb,
        &Hydrostatics::kb, &Hydrostatics::waterplane_area, &Hydrostatics::lcf,
        &Hydrostatics::lcf_pct, &Hydrostatics::it, &Hydrostatics::il, &Hydrostatics::bmt,
        &Hydrostatics::bml, &Hydrostatics::kmt, &Hydrostatics::kml, &Hydrostatics::tpc,
        &Hydrostatics::mtc, &Hydrostatics::wetted_surface, &Hydrostatics::max_section_area,
        &Hydrostatics::cb, &Hydrostatics::cp, &Hydrostatics::cm, &Hydrostatics::cwp,
        &Hydrostatics::cp_fore, &Hydrostatics::cp_aft, &Hydrostatics::lp_fore,
        &Hydrostatics::lp_aft, &Hydrostatics::waterline_breadth);
    expect_members<HydrostaticField>(&HydrostaticField::key, &HydrostaticField::label,
                                     &HydrostaticField::unit, &HydrostaticField::decimals,
                                     &HydrostaticField::fore_and_aft, &HydrostaticField::value);
    expect_members<Motion>(&Motion::heave, &Motion::heel, &Motion::pitch);
    expect_members<Load>(&Load::force, &Load::heeling, &Load::trimming);
    expect_members<Iterate>(&Iterate::attitude, &Iterate::unbalanced);
    expect_members<Equilibrium>(&Equilibrium::row, &Equilibrium::draft_ap, &Equilibrium::draft_fp,
                                &Equilibrium::gmt, &Equilibrium::gml, &Equilibrium::upright_gmt,
                                &Equilibrium::stiffness, &Equilibrium::iterates);
    expect_members<BonjeanCurve>(&BonjeanCurve::x, &BonjeanCurve::areas);
    expect_members<CrossCurveRow>(&CrossCurveRow::draft, &CrossCurveRow::displacement,
                                  &CrossCurveRow::kn);
    expect_members<FileContent>(&FileContent::file, &FileContent::bytes);
    expect_members<CellTable>(&CellTable::title, &CellTable::heading, &CellTable::rows,
                              &CellTable::preamble);
    expect_members<MethodInfo>(&MethodInfo::method, &MethodInfo::key, &MethodInfo::label);
    expect_members<Targets>(&Targets::cb, &Targets::cp, &Targets::displacement, &Targets::dlcb,
                            &Targets::lcb_pct, &Targets::dlp_fore, &Targets::dlp_aft, &Targets::cm,
                            &Targets::cwp, &Targets::lcf_pct, &Targets::kb, &Targets::to_lpp,
                            &Targets::to_beam, &Targets::to_draft);
    expect_members<TargetField>(&TargetField::key, &TargetField::label, &TargetField::unit,
                                &TargetField::value);
    expect_members<ProfileMove>(&ProfileMove::z, &ProfileMove::dx, &ProfileMove::dz);
    expect_members<Ends>(&Ends::stem, &Ends::stern, &Ends::bulb_length, &Ends::bulb_height,
                         &Ends::bulb_breadth);
    expect_members<Step>(&Step::method, &Step::targets, &Step::classical, &Step::coefficients,
                         &Step::enabled, &Step::protect, &Step::curve, &Step::ends, &Step::hold,
                         &Step::limit);
    expect_members<AreaTable>(&AreaTable::rows, &AreaTable::lpp, &AreaTable::beam,
                              &AreaTable::draft, &AreaTable::cm, &AreaTable::parent_cb,
                              &AreaTable::lp_fore, &AreaTable::lp_aft, &AreaTable::density);
    expect_members<AreaTable::Row>(&AreaTable::Row::station, &AreaTable::Row::area);
    expect_members<Worksheet>(&Worksheet::aft, &Worksheet::fore, &Worksheet::ship,
                              &Worksheet::notes);
    expect_members<Worksheet::Line>(&Worksheet::Line::key, &Worksheet::Line::symbol,
                                    &Worksheet::Line::name, &Worksheet::Line::formula,
                                    &Worksheet::Line::value);
    expect_members<Worksheet::Row>(
        &Worksheet::Row::station, &Worksheet::Row::area, &Worksheet::Row::multiplier,
        &Worksheet::Row::lever, &Worksheet::Row::volume, &Worksheet::Row::first_moment,
        &Worksheet::Row::second_moment, &Worksheet::Row::shift, &Worksheet::Row::shift_forward);
    expect_members<Worksheet::Half>(&Worksheet::Half::rows, &Worksheet::Half::sums,
                                    &Worksheet::Half::lines);
    expect_members<Rudder>(&Rudder::x, &Rudder::chord, &Rudder::bottom, &Rudder::top);
    expect_members<ClearanceLimits>(&ClearanceLimits::tip, &ClearanceLimits::frame,
                                    &ClearanceLimits::rudder, &ClearanceLimits::base);
    expect_members<Aperture>(&Aperture::propeller, &Aperture::rudder, &Aperture::limits);
    expect_members<ClearanceField>(&ClearanceField::key, &ClearanceField::label,
                                   &ClearanceField::limit);
    expect_members<Clearance>(&Clearance::field, &Clearance::actual, &Clearance::required,
                              &Clearance::from, &Clearance::to);
    expect_members<Outcome>(&Outcome::ship, &Outcome::row, &Outcome::step, &Outcome::shift,
                            &Outcome::notes);
    expect_members<Reach>(&Reach::possible, &Reach::practical);
    expect_members<Design>(&Design::parent, &Design::steps);
    expect_members<Project>(&Project::design, &Project::loading, &Project::analysis, &Project::boat,
                            &Project::aperture);
    expect_members<ReadOptions>(
        &ReadOptions::lpp, &ReadOptions::draft, &ReadOptions::density, &ReadOptions::units,
        &ReadOptions::stations, &ReadOptions::scale, &ReadOptions::flip_x, &ReadOptions::ap,
        &ReadOptions::baseline, &ReadOptions::format, &ReadOptions::sheet,
        &ReadOptions::decimal_comma, &ReadOptions::columns, &ReadOptions::stations_across,
        &ReadOptions::distances, &ReadOptions::beam, &ReadOptions::station_labels,
        &ReadOptions::waterline_labels);
    expect_members<MissingParticulars::Need>(&MissingParticulars::Need::lpp,
                                             &MissingParticulars::Need::draft,
                                             &MissingParticulars::Need::guess);
    expect_members<Opened>(&Opened::project, &Opened::parent, &Opened::design, &Opened::notes);
    expect_members<Format>(&Format::key, &Format::label, &Format::extensions, &Format::readable,
                           &Format::writable);
    expect_members<Output>(&Output::file, &Output::format);
    expect_members<Import::Preview>(&Import::Preview::hull, &Import::Preview::problem,
                                    &Import::Preview::used, &Import::Preview::guessed_lpp,
                                    &Import::Preview::guessed_draft, &Import::Preview::format,
                                    &Import::Preview::is_table);
    expect_members<Slip>(&Slip::row, &Slip::waterline, &Slip::expected);
    expect_members<Series>(&Series::step, &Series::axes, &Series::shard, &Series::shards,
                           &Series::threads);
    expect_members<Series::Axis>(&Series::Axis::targets, &Series::Axis::values);
    expect_members<Variant>(&Variant::number, &Variant::targets, &Variant::design, &Variant::error,
                            &Variant::warnings);
    expect_members<SeriesHooks>(&SeriesHooks::deliver, &SeriesHooks::progress);
    expect_members<SweepOptions>(&SweepOptions::files, &SweepOptions::speed,
                                 &SweepOptions::progress);
    expect_members<SweptVariant, Variant>(&SweptVariant::resistance, &SweptVariant::files);
    expect_members<Sweep>(&Sweep::targets, &Sweep::speed, &Sweep::variants, &Sweep::cancelled);
    expect_members<Estimates>(&Estimates::lcb_pct, &Estimates::lcb_pct_like_parent,
                              &Estimates::cp_fore, &Estimates::cp_aft, &Estimates::cb_aft,
                              &Estimates::warning);
    expect_members<Bulb>(&Bulb::length, &Bulb::height, &Bulb::breadth, &Bulb::neck_height);
    expect_members<BulbReach>(&BulbReach::length, &BulbReach::height, &BulbReach::breadth);
}

TEST(ReleasedHeaders, EnumsKeepTheirValues) {
    expect_values(PointKind::automatic, PointKind::knuckle, PointKind::tangent, PointKind::smooth);
    expect_values(Mark::View::profile, Mark::View::plan, Mark::View::section);
    EXPECT_EQ(static_cast<int>(HoltropEdition::of_1982), 1982);
    EXPECT_EQ(static_cast<int>(HoltropEdition::of_1984), 1984);
    expect_values(CurveKind::cp, CurveKind::waterline, CurveKind::section);
    expect_values(Role::grid, Role::axis, Role::waterline, Role::parent, Role::design,
                  Role::outline, Role::text);
    expect_values(Drawing::Align::start, Drawing::Align::middle, Drawing::Align::end);
    expect_values(Method::lackenby, Method::one_minus_cp, Method::swing, Method::weighted_swing,
                  Method::botting, Method::alef_collatz, Method::scale, Method::area_curve,
                  Method::ends, Method::fairing);
    expect_values(Unit::m, Unit::mm, Unit::cm, Unit::ft, Unit::in);
}

TEST(ReleasedHeaders, ABoxIsBuiltVariedAndMeasured) {
    const std::vector<OffsetPoint> section{{0, 0}, {10, 0, PointKind::knuckle}, {10, 10}};
    const Parent box{{"Box", 100, 5, 1}, Offsets{{{0, section}, {100, section}}}};
    Targets longer;
    longer.to_lpp = 120;
    const Design design{box, {{Method::scale, longer, false, {}}}};
    Notes notes;
    const Ship ship = apply_steps(make_ship(design.parent, notes), design.steps, notes);
    EXPECT_NEAR(hydrostatics(ship).displacement, 120 * 20 * 5, 1e-6);
    EXPECT_NEAR(hydrostatics(ship, {2}).volume, 120 * 20 * 2, 1e-6);
}

}  // namespace
}  // namespace hullvar
